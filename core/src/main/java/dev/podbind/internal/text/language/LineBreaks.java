package dev.podbind.internal.text.language;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.podbind.internal.document.Unspaced;
import java.util.BitSet;

/** Where a line may end in the scripts that have no spaces: by ICU's strict rules, and its dictionaries. */
public final class LineBreaks {
    /** The rules for Chinese and Japanese also know which of the quotation marks opens. Not shared: it holds a text. */
    private final BreakIterator rules = BreakIterator.getLineInstance(new ULocale("zh@lb=strict"));

    /** Returns the offsets before which a line may end. Places at a space, and within Western text, are left out. */
    public BitSet in(String text) {
        BitSet breaks = new BitSet();
        rules.setText(text);
        for (int at = rules.next(); at != BreakIterator.DONE && at < text.length(); at = rules.next()) {
            int before = text.codePointBefore(at);
            breaks.set(at, before != ' ' && (Unspaced.is(before) || Unspaced.is(text.codePointAt(at))));
        }
        return breaks;
    }
}
