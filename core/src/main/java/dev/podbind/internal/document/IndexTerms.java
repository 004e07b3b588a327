package dev.podbind.internal.document;

import dev.podbind.Position;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * What an index entry has beyond the characters of its terms.
 *
 * @param shown each term with its markup; empty if none has any
 * @param anyCase whether it is one entry with those that differ from it only in case
 * @param see the entry that it refers the reader to instead of a page; else empty
 * @param also whether that is "see also"
 */
public record IndexTerms(List<List<Span>> shown, boolean anyCase, List<Span> see, boolean also) {
    public static final IndexTerms PLAIN = new IndexTerms(List.of(), false, List.of(), false);

    public IndexTerms {
        shown = List.copyOf(shown);
        see = List.copyOf(see);
    }

    /** Returns the entry of a term and its subentries, the last of which may start with "see" or "see also". */
    public static Span.IndexEntry entry(List<List<Span>> written, boolean anyCase, Position position) {
        List<List<Span>> terms = new ArrayList<>();
        List<Span> see = new ArrayList<>();
        boolean also = false;
        for (List<Span> term : written) {
            String start =
                    !terms.isEmpty() && !term.isEmpty() && term.get(0) instanceof Span.Text first ? first.text() : "";
            String words = start.regionMatches(true, 0, "see", 0, 3)
                    ? start.replaceFirst("^[Ss]ee(\\s+also)?\\s+", "")
                    : start;
            if (!see.isEmpty()) {
                see.add(new Span.Text(", ", position));
                see.addAll(term);
            } else if (words.length() < start.length() && (!words.isEmpty() || term.size() > 1)) {
                also = start.substring(0, start.length() - words.length()).contains("also");
                see.add(new Span.Text(words, position));
                see.addAll(term.subList(1, term.size()));
            } else if (!Span.plain(term).isBlank()) {
                terms.add(term);
            }
        }
        List<String> keys = new ArrayList<>();
        boolean marked = false;
        boolean code = false;
        for (List<Span> term : terms) {
            keys.add(Span.oneLine(Span.plain(term)));
            for (Span span : term) {
                marked |= !(span instanceof Span.Text);
                code |= span instanceof Span.Styled styled && styled.style() == Style.CODE;
            }
        }
        // Array and array are two things in code.
        return new Span.IndexEntry(
                keys, position, null, new IndexTerms(marked ? terms : List.of(), anyCase && !code, see, also));
    }

    /** Cuts spans into at most so many terms, at a separator that stands outside all markup. */
    public static List<List<Span>> split(List<Span> spans, String separator, int most) {
        List<List<Span>> terms = new ArrayList<>();
        List<Span> term = new ArrayList<>();
        for (Span span : spans) {
            if (!(span instanceof Span.Text text)) {
                term.add(span);
                continue;
            }
            String rest = text.text().replace('\n', ' ');
            // A term may be the separator's sign itself.
            int at = rest.indexOf(separator, term.isEmpty() ? 1 : 0);
            for (; at >= 0 && terms.size() + 1 < most; at = rest.indexOf(separator, 1)) {
                term.add(new Span.Text(rest.substring(0, at), text.position()));
                terms.add(term);
                term = new ArrayList<>();
                rest = rest.substring(at + separator.length()).stripLeading();
            }
            if (!rest.isEmpty()) {
                term.add(new Span.Text(rest, text.position()));
            }
        }
        terms.add(term);
        return terms;
    }
}
