package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds the options of one marker, on its own line and on those that continue it. */
final class OptionParser {
    private final LineCursor lines;
    private final int margin;
    private final Consumer<Diagnostic> diagnostics;
    private final Map<String, Value> values = new HashMap<>();
    private final List<Line> leftOver = new ArrayList<>();
    private boolean mayJoinLines = true;

    OptionParser(LineCursor lines, int margin, Consumer<Diagnostic> diagnostics) {
        this.margin = margin;
        this.lines = lines;
        this.diagnostics = diagnostics;
    }

    Options read(Line first) {
        readLine(first);
        int before = lines.index();
        for (Line line = lines.continuation(margin); line != null; line = lines.continuation(margin)) {
            if (isProse(line)) {
                lines.moveTo(before);
                break;
            }
            readLine(line);
            before = lines.index();
        }
        return values.isEmpty() ? Options.NONE : new Options(List.of(values));
    }

    /** Returns the text that stood where an option should. */
    List<Line> leftOver() {
        return leftOver;
    }

    /** A block's text may start with a lone equals sign too, and must keep it. */
    private static boolean isProse(Line line) {
        ValueReader trial = new ValueReader(new StringBuilder(line.text()), () -> false, new HashMap<>());
        return trial.skipSeparators() && trial.option() == ValueReader.Outcome.NOT_AN_OPTION;
    }

    private void readLine(Line line) {
        int resume = lines.index();
        StringBuilder text = new StringBuilder(line.text());
        ValueReader reader = new ValueReader(text, () -> joinNextLine(text), values);
        while (reader.skipSeparators()) {
            int start = reader.offset();
            int length = text.length();
            Position position = line.position(Math.min(start, line.text().length()));
            ValueReader.Outcome outcome = reader.option();
            switch (outcome) {
                case READ -> resume = lines.index();
                case NOT_CONSTANT -> warn(position, "this option is ignored: its value is not a constant");
                case UNKNOWN_CHARACTER -> warn(position, "this option is ignored: it names an unknown character");
                case UNCLOSED, NOT_AN_OPTION -> {
                    if (outcome == ValueReader.Outcome.UNCLOSED) {
                        warn(position, "this option is ignored: its value has no closing bracket or quote");
                    } else {
                        warn(position, "expected an option such as :key<value>; text goes on the next line");
                        leftOver.add(new Line(text.substring(start, length), position));
                    }
                    lines.moveTo(resume);
                    mayJoinLines = false;
                    return;
                }
            }
        }
    }

    /** A value in brackets may go on over any lines, up to the next marker. */
    private boolean joinNextLine(StringBuilder text) {
        if (!mayJoinLines || !lines.hasNext() || Marker.of(lines.peek()) != null) {
            return false;
        }
        Line continuation = lines.continuation(margin);
        text.append('\n').append((continuation != null ? continuation : lines.next()).text());
        return true;
    }

    private void warn(Position position, String message) {
        diagnostics.accept(DiagnosticCode.BAD_OPTION.warning(position, message));
    }
}
