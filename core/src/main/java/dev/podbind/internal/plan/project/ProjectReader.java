package dev.podbind.internal.plan.project;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.Limits;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.Decoder;
import dev.podbind.internal.read.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the project that a folder is, or is part of. A file that is broken warns and is passed over. */
public final class ProjectReader {
    /** Folders whose project is the one around them. */
    private static final Set<String> INNER_FOLDERS =
            Set.of("lib", "bin", "script", "doc", "docs", "pod", "man", "sections");

    private final Path root;
    private final FileAccess files;
    private final Consumer<Diagnostic> diagnostics;
    private final Findings findings = new Findings();
    private final List<Path> mainFiles = new ArrayList<>();
    private String mainModule = "";

    private ProjectReader(Path root, FileAccess files, Consumer<Diagnostic> diagnostics) {
        this.root = root;
        this.files = files;
        this.diagnostics = diagnostics;
    }

    /** Returns null if there is no sign of a project. */
    public static @Nullable Project of(Path folder, FileAccess files, Consumer<Diagnostic> diagnostics) {
        Project own = new ProjectReader(folder, files, diagnostics).read();
        boolean named = own != null
                && (own.kind() != Project.Kind.SOURCE_TREE || !own.name().isEmpty());
        return named || !isInnerFolder(folder)
                ? own
                : new ProjectReader(folder.resolve("..").normalize(), files, diagnostics).read();
    }

    /** Whether the folder's name says what it holds, rather than what it is about. */
    public static boolean isInnerFolder(Path folder) {
        return INNER_FOLDERS.contains(
                String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
    }

    private @Nullable Project read() {
        boolean distribution = read("META6.json", source -> MetaFile.read(source, findings));
        distribution |= read("dist.ini", source -> new IniFile(source).addDistribution(findings));
        distribution |= read("META.json", source -> MetaFile.read(source, findings));
        distribution |= read("META.yml", source -> MetaFile.read(source, findings));
        distribution |= read("Build.PL", source -> BuildScript.addPerl(source.text(), findings));
        distribution |= read("Makefile.PL", source -> BuildScript.addPerl(source.text(), findings));
        if (distribution) {
            read("weaver.ini", source -> new IniFile(source).addWeaving(findings));
            readMainModule();
            return project(Project.Kind.DISTRIBUTION);
        } else if (read("book.conf", source -> new IniFile(source).addBook(findings))) {
            return project(Project.Kind.BOOK);
        }
        boolean tree = false;
        for (String script : List.of("configure.ac", "meson.build", "CMakeLists.txt")) {
            tree |= read(script, source -> BuildScript.addOther(source.text(), findings));
        }
        if (tree) {
            read(
                    "VERSION",
                    source -> findings.put(
                            Findings.Field.VERSION,
                            source.text().strip().matches("v?\\d[\\w.-]*") ? source.text() : null));
        }
        return tree ? project(Project.Kind.SOURCE_TREE) : null;
    }

    /**
     * The main module is the one that the project is named after, else the one that its version comes from. It gives
     * the version that the metadata leaves to it.
     */
    private void readMainModule() {
        String file = findings.get(Findings.Field.MAIN_FILE);
        String ofFile = file.startsWith("lib/")
                ? Readers.stem(file.substring("lib/".length())).replace("/", "::")
                : "";
        String name = findings.get(Findings.Field.NAME);
        String asModule = name.contains("::") || findings.modules.containsValue(name) ? name : name.replace("-", "::");
        String stated = findings.get(Findings.Field.MAIN_MODULE);
        List<String> candidates = Stream.of(stated, ofFile, asModule)
                .filter(each -> !each.isEmpty())
                .toList();
        mainModule = candidates.stream()
                .filter(module -> !filesOf(module).isEmpty())
                .findFirst()
                .orElse(!findings.modules.isEmpty() || candidates.isEmpty() ? name : candidates.get(0));
        Stream.ofNullable(locate(file)).forEach(mainFiles::add);
        mainFiles.addAll(filesOf(mainModule));
        for (Path found : mainFiles) {
            findings.put(Findings.Field.TITLE, mainModule.equals(asModule) ? mainModule : null);
            findings.put(Findings.Field.VERSION, BuildScript.version(BuildFiles.read(found, files)));
        }
    }

    private List<Path> filesOf(String module) {
        String path = module.replace("::", "/");
        Set<String> candidates = new LinkedHashSet<>();
        new TreeMap<>(findings.modules).forEach((file, name) -> {
            if (name.equals(module)) {
                candidates.add(file);
            }
        });
        Stream.of(".pm", ".pod", ".rakumod").forEach(suffix -> candidates.add("lib/" + path + suffix));
        candidates.add(path.substring(path.lastIndexOf('/') + 1) + ".pm");
        return candidates.stream()
                .flatMap(file -> Stream.ofNullable(locate(file)))
                .toList();
    }

    private Project project(Project.Kind kind) {
        findings.put(Findings.Field.TITLE, findings.get(Findings.Field.NAME));
        findings.put(Findings.Field.NAME, findings.get(Findings.Field.TITLE));
        return new Project(
                root,
                kind,
                findings.get(Findings.Field.NAME),
                findings.get(Findings.Field.TITLE),
                findings.get(Findings.Field.SUMMARY),
                findings.get(Findings.Field.VERSION),
                findings.authors,
                Licences.rights(findings),
                findings.get(Findings.Field.LANGUAGE),
                mainModule,
                mainFiles,
                findings.modules,
                findings.scripts,
                findings.pages,
                findings.get(Findings.Field.MAKEMAKER_NAME),
                findings.collected,
                findings.credits);
    }

    /** Hands the file to the reader, and says whether it is there. */
    private boolean read(String name, Consumer<Source> reader) {
        Path file = root.resolve(name);
        if (!files.isFile(file)) {
            return false;
        }
        Position position = Position.of(file.toString());
        try {
            byte[] bytes = files.read(files.locate(file, root), Limits.METADATA_BYTES.most());
            reader.accept(Decoder.decode(file.toString(), bytes, ignored -> {}));
        } catch (IOException unreadable) {
            passOver(position, FileAccess.reason(unreadable));
        } catch (Refusal broken) {
            passOver(broken.diagnostic().position(), broken.diagnostic().message());
        }
        return true;
    }

    private void passOver(Position position, String cause) {
        diagnostics.accept(DiagnosticCode.BAD_METADATA.warning(position, "this file is passed over: " + cause));
    }

    private @Nullable Path locate(String path) {
        try {
            return files.locate(path, root.resolve("META"), root);
        } catch (IOException absent) {
            return null;
        }
    }
}
