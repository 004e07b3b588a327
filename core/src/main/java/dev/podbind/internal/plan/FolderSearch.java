package dev.podbind.internal.plan;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.read.source.Decoder;
import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.FileAccess;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds the documents in a folder, in an order that is the same everywhere. */
final class FolderSearch {
    /** Beside a {@code lib} folder, these hold tests, examples and copies, not the distribution's manual. */
    private static final Set<String> NOT_SHIPPED = Set.of("t", "xt", "blib", "inc", "local", "eg", "examples");

    private static final Set<String> SCRIPT_FOLDERS = Set.of("bin", "script", "scripts");

    private final FileAccess files;
    private final Consumer<Diagnostic> diagnostics;

    private final Confinement confinement;

    FolderSearch(FileAccess files, Confinement confinement, Consumer<Diagnostic> diagnostics) {
        this.confinement = confinement;
        this.files = files;
        this.diagnostics = diagnostics;
    }

    /** Returns at least one document. */
    List<Path> documents(Path folder) {
        boolean library = Files.isDirectory(folder.resolve("lib"));
        List<Path> documents = documents(
                folder,
                entry -> !library
                        || !NOT_SHIPPED.contains(folder.relativize(entry).toString()));
        if (documents.isEmpty()) {
            throw DiagnosticCode.NO_DOCUMENTATION.refusal(
                    Position.of(folder.toString()), "this folder holds no Pod or RakuDoc documents");
        }
        return documents;
    }

    /** Returns the documents, if any, among the files and in the folders that are wanted. */
    List<Path> documents(Path folder, Predicate<Path> wanted) {
        return documentsAmong(filesUnder(folder, wanted));
    }

    static boolean isInScriptFolder(Path file) {
        return SCRIPT_FOLDERS.contains(Inputs.folderName(file.resolveSibling("")));
    }

    /** Returns the documents that a glob matches, where {@code **} followed by a slash may also be no folder at all. */
    List<Path> matching(Path folder, String glob) {
        String fixed = fixedPart(glob);
        Path start = folder.resolve(fixed).normalize();
        String rest = glob.substring(fixed.length());
        java.nio.file.PathMatcher matcher =
                start.getFileSystem().getPathMatcher("glob:" + rest.replace("**/", "{**/,}"));
        List<Path> all = Files.isDirectory(start) ? filesUnder(start, entry -> true) : List.of();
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

    private List<Path> filesUnder(Path folder, Predicate<Path> wanted) {
        List<Path> found = new ArrayList<>();
        if (confinement.admits(folder)) {
            collect(folder, wanted, new HashSet<>(), found);
        }
        return found;
    }

    private void collect(Path folder, Predicate<Path> wanted, Set<Path> visited, List<Path> found) {
        List<Path> entries = new ArrayList<>();
        files.note(folder);
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            if (!visited.add(folder.toRealPath())) {
                String message =
                        "this leads to a folder that was searched already, perhaps in a loop, so it is skipped";
                diagnostics.accept(DiagnosticCode.SYMLINK_LOOP.warning(Position.of(folder.toString()), message));
                return;
            }
            listing.forEach(entries::add);
        } catch (IOException failure) {
            throw FileAccess.unreadable(folder.toString(), failure);
        }
        entries.sort(Comparator.comparing(FolderSearch::sortKey).thenComparing(Path::toString));
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (name.startsWith(".") || !wanted.test(entry)) {
                continue;
            } else if (Files.isSymbolicLink(entry)) {
                boolean mayBeDocument =
                        name.indexOf('.') < 0 || !Dialects.suffix(name).isEmpty() || Files.isDirectory(entry);
                if (!(mayBeDocument ? confinement.admits(entry) : confinement.covers(entry))) {
                    continue;
                }
            }
            if (Files.isDirectory(entry)) {
                collect(entry, wanted, visited, found);
            } else if (Files.isRegularFile(entry) || !Files.exists(entry)) {
                found.add(entry);
            }
        }
    }

    /** Ignores case, counts numbers by value, and puts Tea.pm before the folder Tea. */
    private static String sortKey(Path entry) {
        return naturalKey(Dialects.stem(String.valueOf(entry.getFileName())))
                + (Dialects.suffix(entry.toString()).isEmpty() ? "\2" : "\1");
    }

    static String naturalKey(String written) {
        String name = written.toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        for (int start = 0, end; start < name.length(); start = end) {
            end = start + 1;
            if (Character.isDigit(name.charAt(start))) {
                while (end < name.length() && Character.isDigit(name.charAt(end))) {
                    end++;
                }
                key.append("0".repeat(Math.max(0, 9 - (end - start))));
            }
            key.append(name, start, end);
        }
        return key.toString();
    }

    /** Keeps the files that have documentation, but not code that has a document of the same name beside it. */
    private List<Path> documentsAmong(List<Path> candidates) {
        Set<String> documented = new HashSet<>();
        for (Path file : candidates) {
            if (Dialects.isTextSuffix(Dialects.suffix(file.toString()))) {
                documented.add(Dialects.stem(file.toString()));
            }
        }
        List<Path> documents = new ArrayList<>();
        List<Path> templates = new ArrayList<>();
        for (Path file : candidates) {
            String suffix = Dialects.suffix(String.valueOf(file.getFileName()));
            if (Dialects.isTextSuffix(suffix)) {
                documents.add(file);
                continue;
            }
            if (documented.contains(Dialects.stem(ScriptFiles.commandName(file.toString())))) {
                continue;
            }
            if (!suffix.isEmpty() || isInScriptFolder(file)) {
                if (hasLine(file, FolderSearch::isMarkup, true)) {
                    documents.add(file);
                }
            } else if (ScriptFiles.isCandidate(file) && hasLine(file, ScriptFiles::isPlainMarkup, false)) {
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

    /** A quick look. The parser has the last word, and reports a file that cannot be read. */
    private boolean hasLine(Path file, Predicate<String> wanted, boolean ifUnreadable) {
        byte[] bytes;
        try {
            bytes = files.read(file);
        } catch (Refusal unreadable) {
            return ifUnreadable;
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
        return (bare.length() > 1 && bare.charAt(0) == '=' && Character.isLetter(bare.charAt(1)))
                || ScriptFiles.isPlainMarkup(line)
                || bare.contains("#|")
                || (bare.contains("#=") && !bare.contains("#=="));
    }
}
