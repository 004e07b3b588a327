package dev.podbind.internal.run;

import dev.podbind.Position;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.Documents;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.Source;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the line that a diagnostic is about. It shows no file but those that the run has read. */
public final class SourceLines {
    private final FileAccess files;
    private final Documents documents;
    private String name = "";
    private List<String> lines = List.of();

    SourceLines(FileAccess files, Documents documents) {
        this.files = files;
        this.documents = documents;
    }

    public @Nullable Excerpt excerpt(Position position) {
        String line = at(position);
        return line == null || line.isBlank() ? null : Excerpt.of(line, position);
    }

    /** Returns the line at which a position starts, or null. Diagnostics come file by file, so one file is kept. */
    private @Nullable String at(Position position) {
        if (position.line() == 0) {
            return null;
        } else if (!position.file().equals(name)) {
            name = position.file();
            Source source = read();
            lines = source == null ? List.of() : source.text().lines().toList();
        }
        return position.line() <= lines.size() ? lines.get(position.line() - 1) : null;
    }

    private @Nullable Source read() {
        try {
            if (name.equals(Source.STANDARD_INPUT)) {
                return documents.pipedText();
            }
            Path file = Path.of(name);
            return files.hasUsed(file) ? Readers.decode(name, files.read(file), null, ignored -> {}) : null;
        } catch (Refusal | InvalidPathException unreadable) {
            return null;
        }
    }
}
