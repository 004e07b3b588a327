package dev.podbind.pdf.fo;

import dev.podbind.layout.Inline;
import dev.podbind.pdf.design.Scripts;
import dev.podbind.pdf.design.Typefaces;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mends the runs of other scripts, which core has cut at each change of face and at each place to break. */
final class ScriptRuns {
    /** Chinese and Japanese draw these as wide as a character, and the scripts of India share the two dandas. */
    private static final String EAST_ASIAN_PUNCTUATION = "“”‘’…‥—―·";

    private static final String DANDAS = "।॥";

    static final char BREAK_POINT = '\u200b';

    private ScriptRuns() {}

    /** Gives punctuation the face of its neighbours, and puts the break points of Chinese and Japanese into its runs. */
    static List<Inline> mended(List<Inline> text, Context context) {
        boolean foreign = false;
        for (Inline inline : text) {
            foreign |= inline instanceof Inline.Text run && !run.face().equals(Inline.Text.MAIN_FACE);
        }
        if (!foreign) {
            return text;
        }
        List<Inline> faced = new ArrayList<>(text);
        for (int step : new int[] {-1, 1}) {
            for (int n = 0; n < faced.size(); n++) {
                int i = step < 0 ? n : faced.size() - 1 - n;
                if (faced.get(i) instanceof Inline.Text run) {
                    faced.set(i, inFaceOf(neighbour(faced, i, step), run, context));
                }
            }
        }
        return joined(faced);
    }

    private static Inline.@Nullable Text neighbour(List<Inline> text, int from, int step) {
        for (int i = from + step; i >= 0 && i < text.size(); i += step) {
            if (text.get(i) instanceof Inline.Text run) {
                return run;
            }
        }
        return null;
    }

    private static Inline.Text inFaceOf(Inline.@Nullable Text other, Inline.Text run, Context context) {
        if (other == null
                || other.face().equals(Inline.Text.MAIN_FACE)
                || other.face().equals(Typefaces.EMOJI)
                || run.styles().monospaced()) {
            return run;
        }
        int first = other.text().codePointAt(0);
        String shared = Scripts.isChineseOrJapanese(first)
                        || (EAST_ASIAN_PUNCTUATION.indexOf(first) >= 0
                                && other.face().contains("CJK"))
                ? EAST_ASIAN_PUNCTUATION
                : DANDAS;
        return run.text().chars().allMatch(c -> shared.indexOf(c) >= 0)
                        && context.design
                                .typefaces()
                                .fallback(other.face(), context.language)
                                .regular()
                                .hasAll(run.text())
                ? new Inline.Text(run.text(), run.styles(), other.face(), run.token())
                : run;
    }

    private static List<Inline> joined(List<Inline> text) {
        List<Inline> joined = new ArrayList<>();
        for (int i = 0; i < text.size(); i++) {
            if (!(text.get(i) instanceof Inline.Text first)) {
                joined.add(text.get(i));
                continue;
            }
            StringBuilder characters = new StringBuilder(first.text());
            while (i + 2 < text.size()
                    && text.get(i + 1) instanceof Inline.BreakPoint
                    && text.get(i + 2) instanceof Inline.Text next
                    && next.withText(first.text()).equals(first)
                    && isPlainBreak(
                            characters.charAt(characters.length() - 1),
                            next.text().charAt(0))) {
                characters.append(BREAK_POINT).append(next.text());
                i += 2;
            }
            joined.add(first.withText(characters.toString()));
        }
        return joined;
    }

    /** An element for each of these would outweigh the text many times. */
    private static boolean isPlainBreak(char before, char after) {
        return Scripts.isChineseOrJapanese(before) && Scripts.isChineseOrJapanese(after);
    }
}
