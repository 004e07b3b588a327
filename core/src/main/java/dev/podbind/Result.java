package dev.podbind;

import java.nio.file.Path;
import java.util.List;

/** What came of {@link Podbind#publish} or {@link Podbind#check}. */
public final class Result {
    private final boolean succeeded;
    private final List<Path> outputs;
    private final List<Diagnostic> diagnostics;

    Result(boolean succeeded, List<Path> outputs, List<Diagnostic> diagnostics) {
        this.succeeded = succeeded;
        this.outputs = List.copyOf(outputs);
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** Whether every output was written, markup errors or not; after a check, whether there was no error. */
    public boolean succeeded() {
        return succeeded;
    }

    /** Returns the files that were written, sorted. */
    public List<Path> outputs() {
        return outputs;
    }

    /** Returns the warnings and errors, by file and line. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
