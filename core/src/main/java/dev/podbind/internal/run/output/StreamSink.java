package dev.podbind.internal.run.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Sends the one output of a run to a stream, which stays open. */
public final class StreamSink implements Sink {
    private final OutputStream out;

    public StreamSink(OutputStream out) {
        this.out = out;
    }

    @Override
    public Draft open(OutputPlace place) {
        OutputStream stream = OutputFile.unclosable(out);
        return new Draft() {
            @Override
            public OutputStream stream() {
                return stream;
            }

            @Override
            public void attach(String path, byte[] content) {
                throw new IllegalStateException("a stream has no folder for " + path);
            }

            @Override
            public List<Path> commit() throws IOException {
                stream.flush();
                return List.of();
            }
        };
    }
}
