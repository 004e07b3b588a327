package dev.podbind.pdf.text;

import dev.podbind.pdf.design.Scripts;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The content of a block: its text, the spans that cover that in order, and the places that are marked in it. */
public final class Paragraph {
    /** A paragraph with more lines than this is never set longer or shorter, since that would take long. */
    private static final int LONGEST_VARIED = 30;

    private static final char FIRST_RIGHT_TO_LEFT = '\u0590';

    /** An id, or the anchor of a footnote. */
    public record Mark(
            int offset, @Nullable String id, @Nullable Object note) {}

    /**
     * A way to break a paragraph.
     *
     * @param looseness the most that the spaces of a line stretch or shrink, as a share of what they are meant to
     */
    public record Setting(List<Line> lines, double looseness) {}

    final String text;
    final List<Span> spans;
    private final List<Mark> marks;
    final ParagraphStyle style;
    final boolean hasGraphic;
    private @Nullable Bidi directions;
    private boolean directionsKnown;

    Paragraph(String text, List<Span> spans, List<Mark> marks, ParagraphStyle style) {
        this.text = text;
        this.spans = spans;
        this.marks = marks;
        this.style = style;
        boolean graphic = false;
        for (Span span : spans) {
            graphic |= span.inset() instanceof Inset.Graphic;
        }
        hasGraphic = graphic;
    }

    public ParagraphStyle style() {
        return style;
    }

    /** Returns its best lines. A paragraph of marks alone has one line, of no height. */
    public List<Line> lines(int measure, PageNumbers pages) {
        return text.isEmpty()
                ? List.of(new Line(0, 0, 0, Line.Ending.FORCED, 0, 0, 0))
                : new LineBreaker(this, 0, text.length(), measure, pages).best();
    }

    /** Returns a good setting with so many lines, all of one height, if there is one. */
    public Optional<Setting> withLines(int count, int measure, PageNumbers pages) {
        boolean fixed = !style.wraps() || hasGraphic || marks.stream().anyMatch(mark -> mark.note != null);
        return fixed || count > LONGEST_VARIED
                ? Optional.empty()
                : new LineBreaker(this, 0, text.length(), measure, pages).withLines(count);
    }

    /**
     * Breaks some of its lines again, now that the pages that they refer to are known. The result covers the same text.
     * It has as many lines, unless words were left out and the rest would be loose.
     */
    public List<Line> settled(List<Line> lines, int measure, PageNumbers pages) {
        Line last = lines.get(lines.size() - 1);
        if (!style.wraps() || hasGraphic) {
            return lines;
        }
        LineBreaker breaker = new LineBreaker(this, lines.get(0).start(), last.end(), measure, pages).endingAs(last);
        List<Line> best = breaker.best();
        return best.size() == lines.size()
                ? best
                : breaker.withLines(lines.size()).map(Setting::lines).orElse(best.size() < lines.size() ? best : lines);
    }

    /** Returns the ids whose pages these lines give. */
    public List<String> references(Line first, Line last) {
        List<String> ids = new ArrayList<>(0);
        for (int i = spanAt(first.start()); i < spans.size() && spans.get(i).start() < last.end(); i++) {
            Span span = spans.get(i);
            String id = span.inset() instanceof Inset.PageNumber number ? number.id() : span.unlessOnPageOf();
            if (id != null) {
                ids.add(id);
            }
        }
        return ids;
    }

    public List<Mark> marksIn(Line line) {
        if (marks.isEmpty()) {
            return marks;
        }
        boolean last = line.end() == text.length();
        return marks.subList(firstMarkFrom(line.start()), last ? marks.size() : firstMarkFrom(line.next()));
    }

    public boolean isBlank(Line line) {
        return firstVisible(line) == line.end();
    }

    /** Whether a line starts so, after any spaces. */
    public boolean startsWith(Line line, String start) {
        return text.startsWith(start, firstVisible(line));
    }

    private int firstVisible(Line line) {
        int at = line.start();
        while (at < line.end() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    /** Returns the direction of each character, or null if all run from left to right. */
    @Nullable
    Bidi directions(boolean fromTheRight) {
        if (!directionsKnown && (fromTheRight || hasRightToLeft())) {
            boolean rightToLeft = fromTheRight || (!style.leftToRight() && leansRight());
            directions = new Bidi(text, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        }
        directionsKnown = true;
        return directions;
    }

    private boolean hasRightToLeft() {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_RIGHT_TO_LEFT && Scripts.isRightToLeft(text.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** A Hebrew or Arabic paragraph keeps its order in a book of another language. Code does not count. */
    private boolean leansRight() {
        int leaning = 0;
        int depth = 0;
        for (int c : text.codePoints().toArray()) {
            depth += c == Characters.START_ISOLATE ? 1 : c == Characters.END_ISOLATE ? -1 : 0;
            leaning += depth > 0 || !Character.isLetter(c) ? 0 : Scripts.isRightToLeft(c) ? 1 : -1;
        }
        return leaning > 0;
    }

    private int firstMarkFrom(int offset) {
        int low = 0;
        for (int high = marks.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (marks.get(middle).offset < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the index of the span that holds a character. */
    int spanAt(int offset) {
        int low = 0;
        for (int high = spans.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (spans.get(middle).end() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static boolean isLeftOut(Span span, PageNumbers pages) {
        String target = span.unlessOnPageOf();
        return target != null && pages.isHere(target);
    }

    static int width(Inset inset, RunStyle style, PageNumbers pages) {
        if (inset instanceof Inset.PageNumber number) {
            return style.width(pages.of(number.id()));
        } else if (inset instanceof Inset.Graphic graphic) {
            return graphic.width();
        }
        return inset instanceof Inset.Leader leader ? leader.width() : ((Inset.Padding) inset).width();
    }

    /** Returns how far a line that starts here may reach into the margin before it. */
    int hangAtStart(int offset) {
        return offset == text.length() || (offset == 0 && style.indent() != 0)
                ? 0
                : hang(offset, text.charAt(offset), Characters.hangAtStart(text.charAt(offset)));
    }

    /** Returns how far a line that ends here may reach into the margin after it. */
    int hangAtEnd(int offset, Line.Ending ending) {
        char last = ending == Line.Ending.HYPHEN ? '-' : offset == 0 ? ' ' : text.charAt(offset - 1);
        return hang(offset - 1, last, Characters.hangAtEnd(last));
    }

    private int hang(int offset, char c, int percent) {
        if (percent == 0 || !style.justified()) {
            return 0;
        }
        RunStyle run = spans.get(spanAt(offset)).style();
        // The signs in code are part of a name, and stay within the measure.
        return run.typeface() instanceof PlainTypeface plain && !plain.isMonospaced()
                ? run.width(String.valueOf(c)) * percent / 100
                : 0;
    }
}
