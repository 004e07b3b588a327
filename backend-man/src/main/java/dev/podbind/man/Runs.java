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
 * Reduces inlines to what a terminal has: text, line breaks and break points. Links spell out where they lead, and
 * notes leave a mark and wait here for the end of the page.
 */
final class Runs {
    private static final List<Shift> SHIFTS = List.of(
            new Shift(Style.STRIKE, "[-", "-]", "[-"),
            new Shift(Style.SUPERSCRIPT, "^(", ")", "^"),
            new Shift(Style.SUBSCRIPT, "_(", ")", "_"));

    /** A style that changes what text means and that a terminal cannot show, with the signs that stand for it. */
    private record Shift(Style style, String open, String close, String beforeNumber) {}

    private final Map<Integer, Inline.Note> notes = new TreeMap<>();

    /** Returns the notes met so far, in order. */
    Collection<Inline.Note> notes() {
        return notes.values();
    }

    /** Returns the runs for text that has {@code room} columns. */
    List<Inline> of(List<Inline> inlines, int room) {
        for (int i = 0; i < inlines.size(); i++) {
            if (!(inlines.get(i) instanceof Inline.Text text) || isShifted(text.styles())) {
                List<Inline> runs = new ArrayList<>(inlines.size());
                add(inlines, room, runs);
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
        return of(unlinked, RoffWriter.UNLIMITED);
    }

    private static boolean isShifted(Styles styles) {
        return styles.has(Style.STRIKE) || styles.has(Style.SUPERSCRIPT) || styles.has(Style.SUBSCRIPT);
    }

    private void add(List<Inline> inlines, int room, List<Inline> runs) {
        for (int i = 0; i < inlines.size(); i++) {
            Inline inline = inlines.get(i);
            if (inline instanceof Inline.Link link) {
                List<Inline> content = new ArrayList<>();
                add(link.content(), room, content);
                String following = i + 1 < inlines.size() && inlines.get(i + 1) instanceof Inline.Text text ? text.text() : "";
                runs.addAll(LinkText.of(link.target(), content, following, room));
            } else if (inline instanceof Inline.Note note) {
                notes.put(note.number(), note);
                runs.add(mark(note));
            } else if (inline instanceof Inline.Formula formula) {
                add(formula.alt(), room, runs);
            } else if (inline instanceof Inline.Picture picture) {
                runs.add(new Inline.Text(picture.alt()));
            } else if (!(inline instanceof Inline.Anchor || inline instanceof Inline.IndexMark)) {
                runs.add(inline);
            }
        }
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
            while (end < runs.size() && continues(shift, runs.get(end), end > start)) {
                end++;
            }
            if (end == start) {
                spelt.add(runs.get(start++));
                continue;
            }
            List<Inline> shifted = runs.subList(start, end);
            boolean bare = shift.style() != Style.STRIKE && needsNoBrackets(Inline.plain(shifted));
            spelt.add(new Inline.Text(bare ? shift.beforeNumber() : shift.open()));
            spelt.addAll(shifted);
            if (!bare) {
                spelt.add(new Inline.Text(shift.close()));
            }
            start = end;
        }
        return spelt;
    }

    private static boolean continues(Shift shift, Inline run, boolean started) {
        return run instanceof Inline.Text text
                ? text.styles().has(shift.style())
                : started && run instanceof Inline.BreakPoint;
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
