package dev.podbind.internal.run;

import dev.podbind.internal.plan.Input;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one output goes.
 *
 * @param file null for standard output
 * @param namedFolder the innermost folder on the way to the file that the user named; null if they named the file
 * @param ownsFolder whether the file is the main one of a set that its folder holds
 * @param inputs all those of the build, after which the files of chapters are named
 */
record OutputPlace(@Nullable Path file, @Nullable Path namedFolder, boolean ownsFolder, List<Input> inputs) {}
