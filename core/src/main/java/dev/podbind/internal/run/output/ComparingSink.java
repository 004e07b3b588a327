package dev.podbind.internal.run.output;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Writes nothing, and notes each output that differs from the file in its place. */
public final class ComparingSink implements Sink {
    private final Map<Path, String> differences = new ConcurrentHashMap<>();

    public List<Diagnostic> differences() {
        return differences.entrySet().stream()
                .map(file -> DiagnosticCode.OUT_OF_DATE
                        .error(Position.of(file.getKey().toString()), "this file is out of date: " + file.getValue())
                        .withHint("run the same command without --verify"))
                .toList();
    }

    @Override
    public Draft open(OutputPlace place) throws IOException {
        Path file = Objects.requireNonNull(place.file());
        Set<String> listed = place.ownsFolder() ? OwnedFolder.listedIn(file.resolveSibling("")) : Set.of();
        ByteArrayOutputStream main = new ByteArrayOutputStream();
        Set<String> made = new HashSet<>(Set.of(String.valueOf(file.getFileName())));
        return new Draft() {
            @Override
            public OutputStream stream() {
                return main;
            }

            @Override
            public void attach(String path, byte[] content) throws IOException {
                if (made.add(path)) {
                    compare(place.beside(path), content);
                }
            }

            @Override
            public boolean isFree(String path) {
                return !made.contains(path) && (listed.contains(path) || !Files.exists(place.beside(path)));
            }

            @Override
            public List<Path> commit() throws IOException {
                compare(file, main.toByteArray());
                for (String path : listed) {
                    if (!made.contains(path) && exists(place, path)) {
                        differences.put(place.beside(path), "the site has it no more");
                    }
                }
                return List.of(file);
            }
        };
    }

    private static boolean exists(OutputPlace place, String path) {
        try {
            return Files.isRegularFile(place.beside(path));
        } catch (InvalidPathException noFile) {
            return false;
        }
    }

    private void compare(Path file, byte[] content) throws IOException {
        if (!Files.isRegularFile(file)) {
            differences.put(file, "it is missing");
        } else if (Files.size(file) != content.length || !Arrays.equals(Files.readAllBytes(file), content)) {
            differences.put(file, "it differs from what would be written");
        }
    }
}
