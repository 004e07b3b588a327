package dev.podbind.internal.run.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Takes the outputs of a run. Several threads may each have a draft open. */
public interface Sink {
    Draft open(OutputPlace place) throws IOException;

    /** Whether the paths of outputs are those of real files. */
    default boolean isDisk() {
        return true;
    }

    /** One output with the files that it refers to. Closing it without a commit discards them all. */
    interface Draft extends Closeable {
        OutputStream stream();

        /** Adds a file by its path from the output's folder. It is not called for standard output. */
        void attach(String path, byte[] content) throws IOException;

        default void attachLater(String path, Supplier<byte[]> content) throws IOException {
            attach(path, content.get());
        }

        /** Whether a file that the output can do without may go to this path of a folder that the output owns. */
        default boolean isFree(String path) throws IOException {
            return true;
        }

        /** Puts all of it in place, and returns the files. */
        List<Path> commit() throws IOException;

        @Override
        default void close() throws IOException {}
    }
}
