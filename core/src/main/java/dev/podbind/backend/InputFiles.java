package dev.podbind.backend;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The way to the files that a user's settings name. What is read through it is watched for changes, and no output is
 * written over it. The message of each failure gives the cause, without the path.
 */
public interface InputFiles {
    /** Reads a whole file, unless it has more than {@code mostBytes}. */
    byte[] read(Path file, int mostBytes) throws IOException;

    /** Returns the real place of a plain file, which must lie under {@code root} once symbolic links are followed. */
    Path locate(Path file, Path root) throws IOException;
}
