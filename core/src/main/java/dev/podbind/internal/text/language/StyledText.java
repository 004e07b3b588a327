package dev.podbind.internal.text.language;

import dev.podbind.internal.document.Span;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import java.util.ArrayList;
import java.util.List;

/** Flattens the markup of an index term, of which only the styles count. */
final class StyledText {
    private final List<Inline> runs = new ArrayList<>();
    private boolean spaceDue;

    private StyledText() {}

    static List<Inline> of(List<Span> spans) {
        StyledText text = new StyledText();
        text.add(spans, Styles.NONE);
        return text.runs;
    }

    private void add(List<Span> spans, Styles styles) {
        for (Span span : spans) {
            if (span instanceof Span.Text text && !text.text().isEmpty()) {
                String words = Span.oneLine(text.text());
                spaceDue |= Character.isWhitespace(text.text().charAt(0));
                if (!words.isEmpty()) {
                    append(spaceDue && !runs.isEmpty() ? " " : "", Styles.NONE);
                    append(words, styles);
                    spaceDue = Character.isWhitespace(
                            text.text().charAt(text.text().length() - 1));
                }
            } else if (!(span instanceof Span.Note)) {
                add(span.content(), span instanceof Span.Styled styled ? styles.with(styled.style()) : styles);
            }
        }
    }

    private void append(String text, Styles styles) {
        int last = runs.size() - 1;
        if (last >= 0
                && runs.get(last) instanceof Inline.Text run
                && run.styles().equals(styles)) {
            runs.set(last, run.withText(run.text() + text));
        } else if (!text.isEmpty()) {
            runs.add(new Inline.Text(text, styles));
        }
    }
}
