package dev.podbind.internal.read.rakudoc.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a source, and how far they have been read. */
final class LineCursor {
    private static final int WIDEST_MARGIN = 200;

    private final List<Line> lines;
    private int index;

    LineCursor(List<Line> lines) {
        this.lines = new ArrayList<>(lines);
    }

    int index() {
        return index;
    }

    void moveTo(int other) {
        index = other;
    }

    boolean hasNext() {
        return index < lines.size();
    }

    Line peek() {
        return lines.get(index);
    }

    Line next() {
        return lines.get(index++);
    }

    void skipBlanks() {
        while (hasNext() && peek().isBlank()) {
            index++;
        }
    }

    void skipRest() {
        index = lines.size();
    }

    /** Takes the next line if it continues a marker, and returns what follows its sign. */
    @Nullable
    Line continuation(int margin) {
        Line rest = hasNext() && peek().indent() <= margin ? Marker.continuation(peek()) : null;
        if (rest != null) {
            index++;
        }
        return rest;
    }

    /** Takes the lines up to a blank one or a marker. */
    List<Line> paragraph(int margin) {
        List<Line> taken = new ArrayList<>();
        while (hasNext() && !peek().isBlank() && Marker.of(peek()) == null) {
            taken.add(next().withoutMargin(margin));
        }
        return taken;
    }

    /** Takes the lines that stand in from the margin, with the blank lines between them. */
    List<Line> indented(int margin) {
        int start = index;
        int firstIndent = peek().indent();
        for (; hasNext(); index++) {
            Line line = peek();
            Marker marker = Marker.of(line);
            boolean startsBlock = marker != null && (marker.isStandard() || marker.indent() <= firstIndent);
            if (index > start && (startsBlock || (!line.isBlank() && line.indent() <= margin))) {
                break;
            }
        }
        return Line.dedented(Line.trimmed(lines.subList(start, index)));
    }

    /**
     * Takes the text of a delimited block that holds no others, and stops at its end marker. One that stands further in
     * belongs to an example, unless no better one follows.
     */
    List<Line> verbatim(Marker begin) {
        BlockType type = begin.type();
        int misplacedEnd = -1;
        int lastEnd = lines.size();
        int end = -1;
        int examples = 0;
        for (int i = index; i < lines.size() && end < 0; i++) {
            Marker marker = Marker.of(lines.get(i));
            if (marker == null) {
                continue;
            }
            boolean outer = marker.indent() <= begin.indent();
            if (marker.closes(type) && outer) {
                end = i;
            } else if (marker.closes(type)) {
                misplacedEnd = examples == 0 && misplacedEnd < 0 ? i : misplacedEnd;
                examples = Math.max(0, examples - 1);
            } else if (marker.is("begin") && outer) {
                end = misplacedEnd;
            } else if (marker.is("begin") && marker.type().equals(type)) {
                examples++;
            } else if (marker.is("end") && marker.type().isRoot()) {
                lastEnd = i;
            }
        }
        if (end < 0) {
            end = misplacedEnd >= 0 ? misplacedEnd : lastEnd;
        }
        List<Line> taken = new ArrayList<>();
        while (index < end) {
            taken.add(next().withoutMargin(begin.indent()));
        }
        return taken;
    }

    /** Removes the sign that marks the margin from the lines of the block that {@code opener} starts. */
    void removeMarginSign(String sign, Marker opener, Collection<BlockType> around) {
        int margin = Math.min(opener.indent(), WIDEST_MARGIN);
        for (int i = index; i < lines.size(); i++) {
            Line line = lines.get(i);
            int first = line.skipSpace(0);
            boolean signed = line.text().startsWith(sign, first);
            if (signed) {
                Line rest = line.part(first + sign.length(), line.text().length());
                line = rest.indentedBy(margin + rest.indent());
                lines.set(i, line);
            }
            Marker marker = Marker.of(line);
            boolean last = opener.is("begin")
                    ? marker != null
                            && (marker.closes(opener.type())
                                    || (!signed && around.stream().anyMatch(marker::closes)))
                    : marker != null || line.isBlank();
            if (last) {
                return;
            }
        }
    }
}
