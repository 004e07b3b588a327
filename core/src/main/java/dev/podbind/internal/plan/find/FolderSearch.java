package dev.podbind.internal.plan.find;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.Lines;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.Decoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the documents in a folder, in an order that is the same everywhere. */
final class FolderSearch {
    /** Beside a {@code lib} folder, these hold tests, examples and copies, not the distribution's manual. */
    private static final Set<String> NOT_SHIPPED = Set.of("t", "xt", "blib", "inc", "local", "eg", "examples");

    private final FileAccess files;
    private final Consumer<Diagnostic> diagnostics;

    private final Confinement confinement;
    private final Collection<Path> code;

    /** {@code code} gets each file of code that a search meets, with or without documentation. */
    FolderSearch(FileAccess files, Confinement confinement, Collection<Path> code, Consumer<Diagnostic> diagnostics) {
        this.code = code;
        this.confinement = confinement;
        this.files = files;
        this.diagnostics = diagnostics;
    }

    /** Returns at least one document. */
    List<Path> documents(Path folder) {
        return withMarkdown(anyDocuments(folder), folder, false);
    }

    /** Returns the documents other than Markdown, if any, that are not plainly tests or examples. */
    List<Path> anyDocuments(Path folder) {
        boolean library = files.isFolder(folder.resolve("lib"));
        return documents(
                folder,
                entry -> !library
                        || !NOT_SHIPPED.contains(folder.relativize(entry.path()).toString()));
    }

    /** Adds a folder's Markdown to its other documents, and refuses if there are none at all. */
    List<Path> withMarkdown(List<Path> others, Path folder, boolean checkout) {
        boolean looksLikeCheckout = checkout || isCheckout(folder);
        List<Path> found =
                filesUnder(folder, entry -> MarkdownFiles.isWorthSearching(entry, folder, looksLikeCheckout));
        List<Path> all = new ArrayList<>(others);
        if (all.addAll(MarkdownFiles.chosen(found, folder, others))) {
            all.sort(Comparator.comparing(file -> pathKey(folder.relativize(file))));
        }
        if (all.isEmpty()) {
            throw DiagnosticCode.NO_DOCUMENTATION.refusal(
                    Position.of(folder.toString()), "this folder holds no Pod, RakuDoc or Markdown documents");
        }
        return all;
    }

    /** A folder without a project's metadata is still a checkout if it has a library, or a README beside sources or guides. */
    private boolean isCheckout(Path folder) {
        return files.isFolder(folder.resolve("lib"))
                || (files.exists(folder.resolve("README.md"))
                        && !files.exists(folder.resolve("SUMMARY.md"))
                        && Stream.of("src", "docs", "doc").anyMatch(name -> files.isFolder(folder.resolve(name))));
    }

    private static String pathKey(Path path) {
        StringBuilder key = new StringBuilder();
        path.forEach(name -> key.append(sortKey(name.toString())).append(name).append('\1'));
        return key.toString();
    }

    /** Returns the documents other than Markdown, if any, among the files and in the folders that are wanted. */
    List<Path> documents(Path folder, Predicate<FileAccess.Entry> wanted) {
        return documentsAmong(filesUnder(
                folder, entry -> (entry.isFolder() || !MarkdownFiles.isMarkdown(entry.name())) && wanted.test(entry)));
    }

    /** Returns the documents that a glob matches, where {@code **} followed by a slash may also be no folder at all. */
    List<Path> matching(Path folder, String glob) {
        String fixed = fixedPart(glob);
        Path start = folder.resolve(fixed).normalize();
        String rest = glob.substring(fixed.length());
        java.nio.file.PathMatcher matcher =
                start.getFileSystem().getPathMatcher("glob:" + rest.replace("**/", "{**/,}"));
        List<Path> all = files.isFolder(start) ? filesUnder(start, entry -> true) : List.of();
        return documentsAmong(all.stream()
                .filter(file -> matcher.matches(start.relativize(file)))
                .toList());
    }

    /** Returns the folders at the start of a glob that hold no wildcard, with their last slash. */
    static String fixedPart(String glob) {
        int wild = 0;
        while (wild < glob.length() && "*?[{".indexOf(glob.charAt(wild)) < 0) {
            wild++;
        }
        return glob.substring(0, glob.lastIndexOf('/', wild) + 1);
    }

    private List<Path> filesUnder(Path folder, Predicate<FileAccess.Entry> wanted) {
        List<Path> found = new ArrayList<>();
        if (confinement.admits(folder)) {
            collect(folder, wanted, new HashSet<>(), found);
        }
        return found;
    }

    private void collect(Path folder, Predicate<FileAccess.Entry> wanted, Set<Path> visited, List<Path> found) {
        if (!visited.add(FileAccess.real(folder))) {
            String message = "this leads to a folder that was searched already, perhaps in a loop, so it is skipped";
            diagnostics.accept(DiagnosticCode.SYMLINK_LOOP.warning(Position.of(folder.toString()), message));
            return;
        }
        for (FileAccess.Entry entry : sorted(folder)) {
            if (entry.name().startsWith(".") || !wanted.test(entry)) {
                continue;
            } else if (entry.isLink()) {
                boolean worthWarning = entry.isFolder() || mayBeInput(entry.name());
                if (!(worthWarning ? confinement.admits(entry.path()) : confinement.covers(entry.path()))) {
                    continue;
                }
            }
            if (entry.isFolder()) {
                collect(entry.path(), wanted, visited, found);
            } else {
                found.add(entry.path());
            }
        }
    }

    private Collection<FileAccess.Entry> sorted(Path folder) {
        Map<String, FileAccess.Entry> byKey = new TreeMap<>();
        try {
            for (FileAccess.Entry entry : files.list(folder, FolderSearch::mayBeInput)) {
                byKey.put(sortKey(entry.name()) + entry.name(), entry);
            }
        } catch (IOException failure) {
            throw FileAccess.unreadable(folder.toString(), failure);
        }
        return byKey.values();
    }

    static boolean mayBeInput(String name) {
        return !name.startsWith(".") && (name.indexOf('.') < 0 || Readers.isSource(name));
    }

    /** Puts Tea.pm before the folder Tea. */
    private static String sortKey(String name) {
        return Folders.naturalKey(Readers.stem(name)) + (Readers.isSource(name) ? "\1" : "\2");
    }

    /** Keeps the files that have documentation, but not code that has a document of the same name beside it. */
    private List<Path> documentsAmong(List<Path> candidates) {
        Set<String> documented = new HashSet<>();
        for (Path file : candidates) {
            if (Readers.isDocument(file.toString()) && !MarkdownFiles.isMarkdown(file.toString())) {
                documented.add(Readers.stem(file.toString()));
            }
        }
        List<Path> documents = new ArrayList<>();
        List<Path> templates = new ArrayList<>();
        for (Path file : candidates) {
            String name = String.valueOf(file.getFileName());
            if (Readers.isDocument(name)) {
                documents.add(file);
                continue;
            }
            if (Readers.isSource(name)) {
                code.add(file);
            }
            if (documented.contains(Readers.stem(ScriptFiles.commandName(file.toString())))) {
                continue;
            }
            if (Readers.isSource(name) || Folders.isInScriptFolder(file)) {
                if (hasLine(file, line -> isMarkup(line) || importsMain(file, line), true)) {
                    documents.add(file);
                }
            } else if (ModuleSources.isSource(file) && !ScriptFiles.isTemplate(file)) {
                if (documentsModule(file)) {
                    documents.add(file);
                }
            } else if (ScriptFiles.isCandidate(file, files) && hasLine(file, ScriptFiles::isPlainMarkup, false)) {
                (ScriptFiles.isTemplate(file) && hasLine(file, ScriptFiles::isUnexpanded, false)
                                ? templates
                                : documents)
                        .add(file);
            }
        }
        if (!templates.isEmpty()) {
            String others = templates.size() == 1 ? "it is" : "it and " + (templates.size() - 1) + " more are";
            diagnostics.accept(DiagnosticCode.NO_DOCUMENTATION
                    .warning(
                            Position.of(templates.get(0).toString()),
                            "this is a template with parts still to be filled in, so " + others + " skipped")
                    .withHint("run the project's own build first, and publish the Pod that it makes"));
        }
        return documents;
    }

    /** Whether a file of another suffix in a library holds the page of a module. Pod that is left out warns. */
    private boolean documentsModule(Path file) {
        Path module = ModuleSources.moduleOf(file);
        Path page = module.resolveSibling(Readers.stem(String.valueOf(module.getFileName())) + ".pod");
        if (!hasLine(file, ScriptFiles::isPlainMarkup, false)
                || files.isFile(page)
                || (files.isFile(module) && hasLine(module, ScriptFiles::isPlainMarkup, true))) {
            return false;
        } else if (hasLine(file, line -> line.startsWith("=head1 NAME") || line.contains("# ABSTRACT:"), false)) {
            return true;
        }
        diagnostics.accept(DiagnosticCode.NO_DOCUMENTATION
                .warning(
                        Position.of(file.toString()),
                        "this has Pod, but neither a module's suffix nor a NAME section, so it is skipped")
                .withHint("to publish it, list it in book.toml"));
        return false;
    }

    /** Whether this line of a script uses a Raku module that may hold the script's {@code MAIN}. */
    private boolean importsMain(Path script, String line) {
        for (String path : Folders.isInScriptFolder(script) ? Readers.importedBy(line) : List.<String>of()) {
            Path module = script.resolveSibling(path);
            if (files.isFile(module) && confinement.covers(module) && hasLine(module, Readers::declaresMain, false)) {
                return true;
            }
        }
        return false;
    }

    /** Spares the readers code that plainly has no documentation. They have the last word on the rest. */
    private boolean hasLine(Path file, Predicate<String> wanted, boolean ifUnreadable) {
        FileAccess looked = new FileAccess();
        byte[] bytes;
        try {
            bytes = looked.read(file);
        } catch (Refusal unreadable) {
            return ifUnreadable;
        } finally {
            files.watchAll(looked);
        }
        try {
            return Decoder.decode(file.toString(), bytes, ignored -> {})
                    .text()
                    .lines()
                    .anyMatch(wanted);
        } catch (Refusal binary) {
            return false;
        }
    }

    private static boolean isMarkup(String line) {
        String bare = line.stripLeading();
        return Lines.isCommand(bare)
                || ScriptFiles.isPlainMarkup(line)
                || bare.contains("#|")
                || (bare.contains("#=") && !bare.contains("#=="));
    }
}
