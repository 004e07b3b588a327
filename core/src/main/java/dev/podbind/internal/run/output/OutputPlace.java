package dev.podbind.internal.run.output;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one output goes.
 *
 * @param file null for standard output
 * @param namedFolder the innermost folder on the way to the file that the user named; null if they named the file
 * @param ownsFolder whether the file is the main one of a set that its folder holds
 */
public record OutputPlace(@Nullable Path file, @Nullable Path namedFolder, boolean ownsFolder) {
    /** Returns what diagnostics call it. */
    public String name() {
        return file == null ? "<stdout>" : file.toString();
    }

    /** Returns the file at a path with slashes from the output's folder. */
    public Path beside(String path) {
        return FileNames.in(Objects.requireNonNull(file).resolveSibling(""), path);
    }
}
