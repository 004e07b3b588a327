package dev.podbind.internal.text;

import dev.podbind.internal.document.Span;
import dev.podbind.layout.Inline;
import java.util.List;

/** Makes text without markup, such as a setting, fit for an output. */
public final class PlainText {
    private PlainText() {}

    public static List<Inline> line(String text) {
        return clean(text).isEmpty() ? List.of() : List.of(new Inline.Text(clean(text)));
    }

    /** Returns one line that XML can hold, for text that no fallback will see. */
    public static String clean(String text) {
        if (Clusters.isPrintableAscii(text)) {
            return Span.oneLine(text);
        }
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .filter(c -> c != '\u00ad')
                .forEach(c -> kept.appendCodePoint(Characters.isNoText(c) ? ' ' : c));
        return Clusters.composed(Span.oneLine(kept.toString()));
    }
}
