package dev.podbind.internal.run.output;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the files of the last whole output in memory, by their paths from its folder. */
public final class MemorySink implements Sink {
    private Map<String, Supplier<byte[]>> files = new HashMap<>();

    /** Returns a file's content, or null if the output has no such file. */
    public synchronized byte @Nullable [] read(String path) {
        Supplier<byte[]> file = files.get(path);
        if (file == null) {
            return null;
        }
        byte[] content = file.get();
        files.put(path, () -> content);
        return content;
    }

    public synchronized Set<String> paths() {
        return new TreeSet<>(files.keySet());
    }

    @Override
    public boolean isDisk() {
        return false;
    }

    @Override
    public Draft open(OutputPlace place) {
        ByteArrayOutputStream main = new ByteArrayOutputStream();
        Map<String, Supplier<byte[]>> made = new HashMap<>();
        return new Draft() {
            @Override
            public OutputStream stream() {
                return main;
            }

            @Override
            public void attach(String path, byte[] content) {
                attachLater(path, () -> content);
            }

            @Override
            public void attachLater(String path, Supplier<byte[]> content) {
                made.putIfAbsent(path, content);
            }

            @Override
            public boolean isFree(String path) {
                return !made.containsKey(path);
            }

            @Override
            public List<Path> commit() {
                Path file = Objects.requireNonNull(place.file());
                attach(String.valueOf(file.getFileName()), main.toByteArray());
                synchronized (MemorySink.this) {
                    files = made;
                }
                return List.of(file);
            }
        };
    }
}
