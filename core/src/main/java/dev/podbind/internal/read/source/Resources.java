package dev.podbind.internal.read.source;

import dev.podbind.Position;
import org.jspecify.annotations.Nullable;

/** The files that a document may place: those under its root, with symbolic links resolved. */
public interface Resources {
    /**
     * Reads and decodes a text file.
     *
     * @param path absolute, or relative to the file of {@code from}
     * @return a source whose name is the same however the path was spelt, so that names reveal a cycle
     */
    Source text(String path, Position from) throws Unavailable;

    /** Reads a file of at most {@code mostBytes}, found as by {@link #text}. */
    byte[] bytes(String path, Position from, int mostBytes) throws Unavailable;

    /** Whether a link to this path surely leads nowhere: it is under the root, and no file, folder or document is there. */
    default boolean lacks(String path, Position from) {
        return false;
    }

    /** Returns the path, for {@link #text}, of the section that a PseudoPod chapter includes by this name, or null. */
    default @Nullable String section(String name, Position from) {
        return null;
    }

    /** Returns the heading or caption that a PseudoPod anchor marks in a file beside that of {@code from}, or null. */
    default @Nullable String anchorTitle(String name, Position from) {
        return null;
    }

    /** A file cannot be had. The message says why, in words that can follow "cannot place x: ". */
    final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        public Unavailable(String reason) {
            super(reason);
        }
    }
}
