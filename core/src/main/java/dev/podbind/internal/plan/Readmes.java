package dev.podbind.internal.plan;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.ParsedFile;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.PageName;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A README in RakuDoc or Pod6 is the text of a project's main module. */
final class Readmes {
    private static final Set<String> FOLDERS = Set.of("", "doc", "docs", "lib");

    private Readmes() {}

    /** Returns the main module's page if the file is such a README, else null. */
    static @Nullable ManualPage page(ParsedFile file, @Nullable Project project, ModulePages modules) {
        if (!isReadme(file)) {
            return null;
        }
        String name = project != null && project.kind() == Project.Kind.DISTRIBUTION
                ? (FOLDERS.contains(project.pathOf(file.file().resolveSibling(""))) || isBesideMainModule(file, project)
                        ? project.mainModule()
                        : "")
                : modules.onlyOneNear(file.file());
        return PageName.isValid(name) ? new ManualPage(name, "3raku") : null;
    }

    private static boolean isBesideMainModule(ParsedFile file, Project project) {
        Path folder = file.file().toAbsolutePath().resolveSibling("");
        return project.mainFiles().stream()
                .anyMatch(main -> FileAccess.isSame(main.toAbsolutePath().resolveSibling(""), folder));
    }

    private static boolean isReadme(ParsedFile file) {
        return file.path() != null
                && file.document().facts().isRaku()
                && Readers.isDocument(file.name())
                && MarkdownFiles.stem(file.file()).equals("readme");
    }

    /** Makes one input of a README and the module whose page it has. A README that only repeats the module is dropped. */
    static List<Input> joined(List<Input> inputs) {
        List<Input> joined = new ArrayList<>(inputs);
        for (Input readme : inputs.stream()
                .filter(input ->
                        isReadme(input.parsed()) && input.page().section().equals("3raku"))
                .toList()) {
            int module = 0;
            while (module < joined.size()
                    && (isReadme(joined.get(module).parsed())
                            || !joined.get(module).page().equals(readme.page()))) {
                module++;
            }
            if (module == joined.size()) {
                continue;
            }
            Input own = joined.get(module);
            boolean copy = GeneratedCopies.repeats(readme.parsed(), own.parsed());
            joined.set(module, own.with(copy ? own.parsed() : readme.parsed().joinedWith(own.parsed()), own.part()));
            int at = joined.indexOf(readme);
            joined.remove(at);
            if (at < joined.size() && joined.get(at).part().isEmpty()) {
                joined.set(at, joined.get(at).with(joined.get(at).parsed(), readme.part()));
            }
        }
        return joined;
    }
}
