package dev.podbind.pdf.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects the content of a paragraph. Unless spaces are kept, a run of them becomes one, and none starts or ends it. */
public final class ParagraphBuilder {
    /**
     * What the elements around a piece of content say about it.
     *
     * @param unlessOnPageOf see {@link Span}
     */
    public record Setting(
            RunStyle style,
            @Nullable Link link,
            @Nullable Object tag,
            @Nullable String unlessOnPageOf) {}

    private final ParagraphStyle style;
    private final StringBuilder text = new StringBuilder();
    private final List<Span> spans = new ArrayList<>();
    private final List<Paragraph.Mark> marks = new ArrayList<>();
    private boolean afterSpace = true;

    public ParagraphBuilder(ParagraphStyle style) {
        this.style = style;
    }

    public boolean isEmpty() {
        return text.isEmpty() && marks.isEmpty();
    }

    public void text(String characters, Setting setting) {
        int start = text.length();
        if (style.keepsSpaces()) {
            text.append(characters);
        } else {
            for (int i = 0; i < characters.length(); i++) {
                char c = characters.charAt(i) < ' ' ? ' ' : characters.charAt(i);
                if (c != ' ' || !afterSpace) {
                    text.append(c);
                }
                afterSpace = c == ' ' || c == Characters.LINE_SEPARATOR || (afterSpace && !Characters.isDrawn(c));
            }
        }
        cover(start, setting, null);
    }

    public void inset(Inset inset, Setting setting) {
        text.append(inset instanceof Inset.Leader ? Characters.LEADER : Characters.OBJECT);
        afterSpace = false;
        cover(text.length() - 1, setting, inset);
    }

    /** Starts or ends text that runs from left to right, whatever stands around it. */
    public void isolate(boolean start, Setting setting) {
        text.append(start ? Characters.START_ISOLATE : Characters.END_ISOLATE);
        cover(text.length() - 1, setting, null);
    }

    /** Gives this place an id. */
    public void anchor(String id) {
        marks.add(new Paragraph.Mark(text.length(), id, null));
    }

    /** Ties a footnote to the last character so far. */
    public void note(Object note) {
        marks.add(new Paragraph.Mark(Math.max(0, text.length() - 1), null, note));
    }

    public Paragraph build() {
        if (!style.keepsSpaces() && !text.isEmpty() && text.charAt(text.length() - 1) == ' ') {
            text.setLength(text.length() - 1);
            Span last = spans.remove(spans.size() - 1);
            if (last.start() < text.length()) {
                spans.add(last.endingAt(text.length()));
            }
        }
        marks.sort(Comparator.comparingInt(Paragraph.Mark::offset));
        return new Paragraph(text.toString(), List.copyOf(spans), List.copyOf(marks), style);
    }

    /** Text in the same setting joins the span before it, so that it is kerned and ligated as one. */
    @SuppressWarnings("ReferenceEquality") // Two links to one place are still two.
    private void cover(int start, Setting setting, @Nullable Inset inset) {
        Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        if (last != null
                && inset == null
                && last.inset() == null
                && last.style() == setting.style
                && last.link() == setting.link
                && last.tag() == setting.tag
                && Objects.equals(last.unlessOnPageOf(), setting.unlessOnPageOf)) {
            spans.set(spans.size() - 1, last.endingAt(text.length()));
        } else if (start < text.length()) {
            spans.add(new Span(
                    start, text.length(), setting.style, setting.link, setting.tag, setting.unlessOnPageOf, inset));
        }
    }
}
