package dev.podbind.cli;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.internal.run.Excerpt;
import dev.podbind.internal.run.MessageText;
import dev.podbind.internal.run.SourceLines;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Shows diagnostics to people and to programs. They quote documents, so no control character gets through. */
final class DiagnosticPrinter {
    private DiagnosticPrinter() {}

    static void text(List<Diagnostic> diagnostics, PrintStream out) {
        StringBuilder lines = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            lines.append(MessageText.printable(diagnostic.toString())).append('\n');
        }
        out.print(lines);
    }

    /** For a person at a terminal: each diagnostic is followed by its line, with the range marked. */
    static void withSource(List<Diagnostic> diagnostics, SourceLines sources, PrintStream out) {
        StringBuilder lines = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            lines.append(MessageText.printable(diagnostic.toString())).append('\n');
            Excerpt excerpt = sources.excerpt(diagnostic.position());
            if (excerpt != null) {
                lines.append(excerpt.forTerminal());
            }
        }
        out.print(lines);
    }

    static String json(List<Diagnostic> diagnostics) {
        List<String> objects = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            Position position = diagnostic.position();
            objects.add("\n  {\"file\": " + MessageText.json(position.file()) + ", \"line\": " + position.line()
                    + ", \"column\": " + position.column()
                    + ", \"severity\": "
                    + MessageText.json(diagnostic.severity().name().toLowerCase(Locale.ROOT))
                    + ", \"code\": " + MessageText.json(diagnostic.code()) + ", \"message\": "
                    + MessageText.json(diagnostic.message())
                    + (diagnostic.hint().isEmpty() ? "" : ", \"hint\": " + MessageText.json(diagnostic.hint()))
                    + "}");
        }
        return "[" + String.join(",", objects) + (objects.isEmpty() ? "]\n" : "\n]\n");
    }
}
