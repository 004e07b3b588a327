package dev.podbind.cli;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.internal.run.SourceLines;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Shows diagnostics to people and to programs. They quote documents, so no control character gets through. */
final class DiagnosticPrinter {
    private DiagnosticPrinter() {}

    static void text(List<Diagnostic> diagnostics, PrintStream out) {
        StringBuilder lines = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            lines.append(escaped(diagnostic.toString())).append('\n');
        }
        out.print(lines);
    }

    /** For a person at a terminal: each diagnostic is followed by its line, with the range marked. */
    static void withSource(List<Diagnostic> diagnostics, SourceLines sources, PrintStream out) {
        StringBuilder lines = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            lines.append(escaped(diagnostic.toString())).append('\n');
            String line = sources.at(diagnostic.position());
            if (line != null && !line.isBlank()) {
                lines.append(Excerpt.of(line, diagnostic.position()).forTerminal());
            }
        }
        out.print(lines);
    }

    static String json(List<Diagnostic> diagnostics) {
        List<String> objects = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            Position position = diagnostic.position();
            objects.add("\n  {\"file\": " + quoted(position.file()) + ", \"line\": " + position.line()
                    + ", \"column\": " + position.column()
                    + ", \"severity\": " + quoted(diagnostic.severity().name().toLowerCase(Locale.ROOT))
                    + ", \"code\": " + quoted(diagnostic.code()) + ", \"message\": " + quoted(diagnostic.message())
                    + (diagnostic.hint().isEmpty() ? "" : ", \"hint\": " + quoted(diagnostic.hint()))
                    + "}");
        }
        return "[" + String.join(",", objects) + (objects.isEmpty() ? "]\n" : "\n]\n");
    }

    private static String quoted(String text) {
        return "\"" + escaped(text.replace("\\", "\\\\").replace("\"", "\\\"")) + "\"";
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            escaped.append(Character.isISOControl(c) ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return escaped.toString();
    }
}
