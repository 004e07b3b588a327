package dev.podbind.internal.read.source;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Reads input files, and remembers the state of each so that a change can be noticed. */
public final class FileAccess {
    public static final int GLANCE_BYTES = 1 << 16;

    private final Map<Path, String> stamps = new ConcurrentHashMap<>();

    /**
     * Reads a whole input.
     *
     * @throws Refusal if it is missing, unreadable or too large
     */
    public byte[] read(Path file) {
        note(file);
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException failure) {
            throw unreadable(file.toString(), failure);
        }
    }

    /** Returns the start of a plain file as text, or "" if it has none: {@link #read} will say what is wrong with it. */
    public static String glance(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Decoder.decode(file.toString(), in.readNBytes(GLANCE_BYTES), ignored -> {})
                    .text();
        } catch (IOException | Refusal reportedOnReading) {
            return "";
        }
    }

    /** Returns the first bytes of a plain file, each as one character: enough to look for ASCII in, at next to no cost. */
    public static String peek(Path file, int bytes) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = new byte[(int) Math.min(bytes, Files.size(file))];
            return new String(start, 0, in.readNBytes(start, 0, start.length), StandardCharsets.ISO_8859_1);
        } catch (IOException reportedOnReading) {
            return "";
        }
    }

    /** Reads a stream to its end, or refuses it at the limit. */
    public static byte[] read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(Limits.INPUT_BYTES.most() + 1);
        Limits.INPUT_BYTES.check(bytes.length, new Position(name, 1, 1));
        return bytes;
    }

    public static Refusal unreadable(String name, IOException failure) {
        return DiagnosticCode.UNREADABLE_INPUT.refusal(Position.of(name), "cannot read it: " + reason(failure));
    }

    /** Returns the cause of a failure in the user's words, without the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is a file, not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null || reason.isEmpty()
                ? failure.getClass().getSimpleName()
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }

    /** Records that the result depends on this file or folder, whether or not it exists. */
    public void note(Path path) {
        stamps.putIfAbsent(path, stamp(path));
    }

    /** Takes over what another has recorded. */
    public void noteAll(FileAccess other) {
        stamps.putAll(other.stamps);
    }

    /** Whether anything recorded has changed since. */
    public boolean changed() {
        for (Map.Entry<Path, String> entry : stamps.entrySet()) {
            if (!stamp(entry.getKey()).equals(entry.getValue())) {
                return true;
            }
        }
        return false;
    }

    private static String stamp(Path path) {
        List<String> names = new ArrayList<>();
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            if (!file.isDirectory()) {
                return file.lastModifiedTime().toMillis() + " " + file.size();
            }
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    names.add(String.valueOf(entry.getFileName()));
                }
            }
        } catch (IOException | DirectoryIteratorException missing) {
            return "";
        }
        // A folder's time changes with each output written to it, so the names that may be inputs stand for it.
        Set<String> inputs = new TreeSet<>();
        for (String name : names) {
            if (!name.startsWith(".")
                    && (name.indexOf('.') < 0 || !Dialects.suffix(name).isEmpty())) {
                inputs.add(name);
            }
        }
        return inputs.toString();
    }
}
