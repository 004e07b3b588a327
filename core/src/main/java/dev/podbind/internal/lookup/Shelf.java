package dev.podbind.internal.lookup;

import dev.podbind.internal.files.FileAccess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A folder in which documentation is looked for. */
sealed interface Shelf {
    /** In the order in which they win: a page of its own says more than the code beside it. */
    List<String> SUFFIXES = List.of(".pod", ".rakudoc", ".pod6", ".pm", ".rakumod", ".pm6", ".md", ".pl", ".raku", "");

    /**
     * A file that may hold what was asked for.
     *
     * @param name what to read it as, since Raku installs its files without a suffix
     */
    record Found(Path file, String name, Path root) {}

    /** Returns the files of a module, given as a path with slashes. */
    List<Found> find(String module, FileAccess files);

    /** Returns the names of its modules, as far as it can list them. */
    List<String> names(FileAccess files);

    /** A folder such as {@code lib}, below which the path of a module is its name. */
    record Library(Path folder) implements Shelf {
        @Override
        public List<Found> find(String module, FileAccess files) {
            List<Found> found = new ArrayList<>();
            for (String start : List.of(module, "pod/" + module, "pods/" + module)) {
                for (String suffix : SUFFIXES) {
                    Path file = folder.resolve(start + suffix);
                    if (files.isFile(file)) {
                        found.add(new Found(file, file.toString(), folder));
                    }
                }
            }
            return found;
        }

        @Override
        public List<String> names(FileAccess files) {
            List<String> names = new ArrayList<>();
            for (Path file : DocumentFiles.under(folder, files)) {
                names.add(DocumentFiles.stem(folder, file)
                        .replaceFirst("^pods?/", "")
                        .replace("/", "::"));
            }
            return names;
        }
    }

    /** A folder of the user's own, in which a module may lie at any depth: {@code Str} is {@code Type/Str.rakudoc}. */
    record Tree(Path folder) implements Shelf {
        @Override
        public List<Found> find(String module, FileAccess files) {
            List<Found> found = new ArrayList<>(new Library(folder).find(module, files));
            for (Path file : found.isEmpty() ? DocumentFiles.under(folder, files) : List.<Path>of()) {
                if (DocumentFiles.stem(folder, file).endsWith("/" + module)) {
                    found.add(new Found(file, file.toString(), folder));
                }
            }
            return found;
        }

        @Override
        public List<String> names(FileAccess files) {
            List<String> names = new ArrayList<>();
            for (String name : new Library(folder).names(files)) {
                names.add(name);
                for (int at = name.indexOf("::"); at >= 0; at = name.indexOf("::", at + 2)) {
                    names.add(name.substring(at + 2));
                }
            }
            return names;
        }
    }

    /** A folder into which Raku has installed. Under {@code short}, the SHA-1 of a name leads to a note for each version. */
    record RakuRepository(Path folder) implements Shelf {
        private static final int MOST_NOTE_BYTES = 4096;
        private static final int SOURCE_LINE = 3;

        @Override
        public List<Found> find(String module, FileAccess files) {
            List<String[]> notes = new ArrayList<>();
            try {
                Path versions = folder.resolve("short").resolve(sha1(module.replace("/", "::")));
                for (FileAccess.Entry note : files.list(versions, name -> false)) {
                    notes.add(new String(files.read(note.path(), MOST_NOTE_BYTES), StandardCharsets.UTF_8)
                            .split("\\R", -1));
                }
            } catch (IOException notInstalled) {
                return List.of();
            }
            notes.sort((one, other) -> DocumentFiles.NEWEST_FIRST.compare(one[0], other[0]));
            List<Found> found = new ArrayList<>();
            for (String[] note : notes) {
                if (note.length > SOURCE_LINE && note[SOURCE_LINE].matches("[\\w.]+")) {
                    Path sources = folder.resolve("sources");
                    found.add(new Found(sources.resolve(note[SOURCE_LINE]), module + ".rakumod", sources));
                }
            }
            return found;
        }

        @Override
        public List<String> names(FileAccess files) {
            return List.of();
        }

        private static String sha1(String name) {
            try {
                byte[] hash = MessageDigest.getInstance("SHA-1").digest(name.getBytes(StandardCharsets.UTF_8));
                return HexFormat.of().withUpperCase().formatHex(hash);
            } catch (NoSuchAlgorithmException absent) {
                throw new IllegalStateException("every Java has SHA-1", absent);
            }
        }
    }
}
