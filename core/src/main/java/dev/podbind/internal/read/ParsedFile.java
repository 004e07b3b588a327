package dev.podbind.internal.read;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file that was read, whether or not the book will use it. Its faults are kept until that is known.
 *
 * @param path null for standard input
 * @param root the folder under which it may place files
 * @param document empty if it could not be read
 * @param failure why it could not be read, or null
 * @param files the record of all that was read for it
 * @param size its length in bytes
 */
public record ParsedFile(
        @Nullable Path path,
        Path root,
        Document document,
        List<Diagnostic> diagnostics,
        @Nullable Throwable failure,
        FileAccess files,
        int size) {
    /** Returns what diagnostics call it. */
    public String name() {
        return path == null ? Source.STANDARD_INPUT : path.toString();
    }

    /** Returns the path of a file that is known not to be standard input. */
    public Path file() {
        return Objects.requireNonNull(path);
    }

    /** Passes on its diagnostics, and throws what kept it from being read. */
    public void report(Consumer<Diagnostic> report) {
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        diagnostics.forEach(report);
    }

    public ParsedFile withDocument(Document other) {
        return new ParsedFile(path, root, other, diagnostics, failure, files, size);
    }

    /** Returns this page of a module with the documentation of the module's own code in it. */
    public ParsedFile joinedWith(ParsedFile module) {
        List<Diagnostic> both = new ArrayList<>(diagnostics);
        both.addAll(module.diagnostics);
        FileAccess all = new FileAccess();
        all.include(files);
        all.include(module.files);
        Document joined = Readers.joined(document, module.document, Position.of(name()));
        return new ParsedFile(
                path, root, joined, both, failure != null ? failure : module.failure, all, size + module.size);
    }
}
