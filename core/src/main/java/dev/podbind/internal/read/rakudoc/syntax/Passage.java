package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines joined by line feeds, that still know where each character came from. */
public final class Passage {
    private final List<Line> lines;
    private final int[] starts;
    private final String text;

    /** Joins one or more lines. */
    public Passage(List<Line> lines) {
        this.lines = lines;
        starts = new int[lines.size()];
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < starts.length; i++) {
            if (i > 0) {
                joined.append('\n');
            }
            starts[i] = joined.length();
            joined.append(lines.get(i).text());
        }
        text = joined.toString();
    }

    public static Passage of(String text, Position position) {
        return new Passage(List.of(new Line(text, position)));
    }

    public String text() {
        return text;
    }

    public int lineIndex(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns the offset of a line, or the length of the text if there is no such line. */
    public int lineStart(int index) {
        return index < starts.length ? starts[index] : text.length();
    }

    public Position position(int offset) {
        int index = lineIndex(offset);
        return lines.get(index).position(offset - starts[index]);
    }

    public Position range(int from, int to) {
        return position(from).upTo(position(to));
    }

    /** Returns the lines of a range. */
    public List<Line> lines(int from, int to) {
        List<Line> range = new ArrayList<>();
        for (int i = lineIndex(from), last = lineIndex(to); i <= last; i++) {
            Line line = lines.get(i);
            range.add(line.part(
                    Math.max(0, from - starts[i]), Math.min(line.text().length(), to - starts[i])));
        }
        return range;
    }
}
