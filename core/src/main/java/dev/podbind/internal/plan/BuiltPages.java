package dev.podbind.internal.plan;

import dev.podbind.internal.plan.find.ScriptFiles;
import dev.podbind.internal.plan.project.BuildFiles;
import dev.podbind.internal.plan.project.Makefile;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.Readers;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages that a project's Makefiles make and install. */
final class BuiltPages {
    private static final List<String> SECTIONS_OF_COMMANDS = List.of("1", "6", "8");

    private final Path file;
    private final Map<String, Makefile> makefiles;

    /** {@code searched} is the folder in which the file was found. */
    BuiltPages(Path file, Path searched, @Nullable Project project, BuildFiles buildFiles) {
        this.file = file;
        makefiles = buildFiles.around(file, project == null ? searched : project.root());
    }

    /** Returns the page that a rule such as {@code tea.7: tea.pod} makes of the file, or null. */
    @Nullable
    ManualPage byRule() {
        for (Map.Entry<String, Makefile> each : makefiles.entrySet()) {
            ManualPage page = each.getValue().pageOf(each.getKey());
            if (page != null) {
                return page;
            }
        }
        return null;
    }

    /** Returns the section in which the build files have a page of this name, or "". */
    String section(String name) {
        boolean document = Readers.isDocument(file.toString());
        for (Makefile makefile : makefiles.values()) {
            for (String section : makefile.sectionsOf(name)) {
                if (document || SECTIONS_OF_COMMANDS.contains(section.substring(0, 1))) {
                    return section;
                }
            }
        }
        Makefile nearest = makefiles.values().stream().findFirst().orElse(null);
        return nearest != null && file.toString().endsWith(".pod") ? nearest.sectionOfAnyPod() : "";
    }

    /** Whether the file is, or describes, a program that is not installed and has no page that is. */
    boolean isOfHelper() {
        String name = Readers.stem(ScriptFiles.commandName(String.valueOf(file.getFileName())));
        boolean helper = false;
        for (Map.Entry<String, Makefile> each : makefiles.entrySet()) {
            Makefile makefile = each.getValue();
            if (makefile.installsPage(name)) {
                return false;
            }
            String path = ScriptFiles.commandName(each.getKey());
            helper |= Stream.of(each.getKey(), path, Readers.stem(path)).anyMatch(makefile::isHelper);
        }
        return helper;
    }
}
