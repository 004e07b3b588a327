package dev.podbind.internal.plan;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.find.Folders;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.read.ParsedFile;
import dev.podbind.internal.read.Readers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pairs modules with the documents that describe them. */
final class ModulePages {
    static final List<String> MODULE_SUFFIXES = List.of("pm", "pm6", "rakumod");
    private static final List<String> DOCUMENT_FOLDERS = List.of("doc", "docs");

    private final FileAccess files;

    ModulePages(FileAccess files) {
        this.files = files;
    }

    /** Returns the module that a document stands in for, or null if there is none beside it. */
    @Nullable
    Path beside(Path document) {
        String name = String.valueOf(document.getFileName());
        for (String suffix :
                Readers.isDocument(name) && !MarkdownFiles.isMarkdown(name) ? MODULE_SUFFIXES : List.<String>of()) {
            Path module = document.resolveSibling(Readers.stem(name) + "." + suffix);
            if (files.isFile(module)) {
                return module;
            }
        }
        return null;
    }

    /** Returns {@code lib/Tea/Pot.rakumod} for {@code doc/Tea-Pot.rakudoc} or {@code doc/Tea/Pot.rakudoc}, if it is there. */
    @Nullable
    Path inLibrary(ParsedFile page) {
        if (page.path() == null || !page.document().facts().isRaku() || !Readers.isDocument(page.name())) {
            return null;
        }
        Path whole = page.file().toAbsolutePath().normalize();
        for (Path folder = whole.getParent(); folder != null; folder = folder.getParent()) {
            if (DOCUMENT_FOLDERS.contains(Folders.name(folder))) {
                String path = Readers.stem(folder.relativize(whole).toString());
                for (String spelling : List.of(path, path.replace("-", "/").replace("::", "/"))) {
                    for (String ending : List.of(".rakumod", ".pm6")) {
                        Path module = folder.resolveSibling("lib")
                                .resolve("./" + spelling + ending)
                                .normalize();
                        if (files.isFile(module)) {
                            return module;
                        }
                    }
                }
            }
        }
        return null;
    }

    /** Returns the name of the one Raku module that is beside a file or at the top of the library there, or "". */
    String onlyOneNear(Path file) {
        Set<String> names = new HashSet<>();
        for (Path folder : List.of(file.toAbsolutePath().resolveSibling(""), file.resolveSibling("lib"))) {
            try {
                for (FileAccess.Entry entry : files.list(folder, Readers::isSource)) {
                    if (entry.name().endsWith(".rakumod") || entry.name().endsWith(".pm6")) {
                        names.add(Readers.stem(entry.name()));
                    }
                }
            } catch (IOException absent) {
                // Not every project has a library.
            }
        }
        return names.size() == 1 ? names.iterator().next() : "";
    }

    /** Joins each Raku module to its page in {@code doc}, since the manual has one page of that name. */
    List<Input> joined(List<Input> inputs) {
        Map<Path, Input> byFile = new HashMap<>();
        for (Input input : inputs) {
            if (input.file() != null) {
                byFile.put(input.file().toAbsolutePath().normalize(), input);
            }
        }
        Map<String, Input> moduleOfPage = new HashMap<>();
        Set<String> absorbed = new HashSet<>();
        for (Input input : inputs) {
            Input module = byFile.get(inLibrary(input.parsed()));
            if (module != null && absorbed.add(module.name())) {
                moduleOfPage.put(input.name(), module);
            }
        }
        List<Input> joined = new ArrayList<>();
        String part = "";
        for (Input input : inputs) {
            part = input.part().isEmpty() ? part : input.part();
            if (!absorbed.contains(input.name())) {
                Input module = moduleOfPage.get(input.name());
                joined.add(input.with(
                        module == null ? input.parsed() : input.parsed().joinedWith(module.parsed()), part));
                part = "";
            }
        }
        return joined;
    }
}
