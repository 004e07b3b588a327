package dev.podbind.man;

import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reduces inlines to what a terminal has: text and line breaks. Links spell out where they lead, and
 * notes leave a mark and wait here for the end of the page.
 */
final class TerminalText {
    private static final List<Shift> SHIFTS = List.of(
            new Shift(Style.STRIKE, "[-", "-]", "[-"),
            new Shift(Style.SUPERSCRIPT, "^(", ")", "^"),
            new Shift(Style.SUBSCRIPT, "_(", ")", "_"));

    /** A style that changes what text means and that a terminal cannot show, with the signs that stand for it. */
    private record Shift(Style style, String open, String close, String beforeWord) {}

    private final Map<Integer, Inline.Note> notes = new TreeMap<>();
    private final LinkText links = new LinkText();

    /** Returns the notes met so far, in order. */
    Collection<Inline.Note> notes() {
        return notes.values();
    }

    /** Has links name their pages again. */
    void startSection() {
        links.forgetPages();
    }

    List<Inline> of(List<Inline> inlines) {
        for (int i = 0; i < inlines.size(); i++) {
            if (!(inlines.get(i) instanceof Inline.Text text) || isShifted(text.styles())) {
                List<Inline> runs = new ArrayList<>(inlines.size());
                add(inlines, runs);
                return spellShifts(runs);
            }
        }
        return inlines;
    }

    /** Returns the runs for a line of code, to which a link adds nothing: it would spoil the line for copying. */
    List<Inline> ofCode(List<Inline> line) {
        if (line.size() == 1 && line.get(0) instanceof Inline.Text) {
            return line;
        }
        List<Inline> unlinked = new ArrayList<>();
        for (Inline inline : line) {
            unlinked.addAll(inline instanceof Inline.Link link ? link.content() : List.of(inline));
        }
        return of(unlinked);
    }

    private static boolean isShifted(Styles styles) {
        return styles.has(Style.STRIKE) || styles.has(Style.SUPERSCRIPT) || styles.has(Style.SUBSCRIPT);
    }

    private void add(List<Inline> inlines, List<Inline> runs) {
        for (int i = 0; i < inlines.size(); i++) {
            Inline inline = inlines.get(i);
            if (inline instanceof Inline.Link link) {
                List<Inline> content = new ArrayList<>();
                add(link.content(), content);
                String following =
                        i + 1 < inlines.size() && inlines.get(i + 1) instanceof Inline.Text text ? text.text() : "";
                runs.addAll(links.of(link, content, following));
            } else if (inline instanceof Inline.Note note) {
                notes.put(note.number(), note);
                runs.add(mark(note));
            } else if (inline instanceof Inline.Formula formula) {
                add(formula.alt(), runs);
            } else if (inline instanceof Inline.Picture picture) {
                runs.add(new Inline.Text(picture.alt()));
            } else if (inline instanceof Inline.Text || inline instanceof Inline.LineBreak) {
                runs.add(inline);
            }
        }
    }

    /** Returns the inlines with one more style on their text. */
    static List<Inline> styled(List<Inline> inlines, Style style) {
        List<Inline> styled = new ArrayList<>();
        for (Inline inline : inlines) {
            styled.add(
                    inline instanceof Inline.Text text
                            ? new Inline.Text(text.text(), text.styles().with(style))
                            : inline);
        }
        return styled;
    }

    static Inline.Text mark(Inline.Note note) {
        return new Inline.Text("[" + note.number() + "]");
    }

    private static List<Inline> spellShifts(List<Inline> runs) {
        for (Inline run : runs) {
            if (run instanceof Inline.Text text && isShifted(text.styles())) {
                List<Inline> spelt = runs;
                for (Shift shift : SHIFTS) {
                    spelt = spell(shift, spelt);
                }
                return spelt;
            }
        }
        return runs;
    }

    private static List<Inline> spell(Shift shift, List<Inline> runs) {
        List<Inline> spelt = new ArrayList<>();
        int start = 0;
        while (start < runs.size()) {
            int end = start;
            while (end < runs.size()
                    && runs.get(end) instanceof Inline.Text text
                    && text.styles().has(shift.style())) {
                end++;
            }
            if (end == start) {
                spelt.add(runs.get(start++));
                continue;
            }
            List<Inline> shifted = runs.subList(start, end);
            boolean bare = shift.style() != Style.STRIKE && needsNoBrackets(Inline.plain(shifted));
            spelt.add(new Inline.Text(bare ? shift.beforeWord() : shift.open()));
            spelt.addAll(shifted);
            if (!bare) {
                spelt.add(new Inline.Text(shift.close()));
            }
            start = end;
        }
        return spelt;
    }

    private static boolean needsNoBrackets(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isLetterOrDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
