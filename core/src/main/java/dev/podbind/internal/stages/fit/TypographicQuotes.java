package dev.podbind.internal.stages.fit;

import dev.podbind.backend.Medium;
import dev.podbind.internal.text.Runs;
import dev.podbind.internal.text.language.QuoteMarks;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Gives prose the language's quotation marks and apostrophes. A quote that may be code, or has no partner, stays. */
final class TypographicQuotes extends LayoutRewriter {
    /** Stands for each character of code, which counts as a letter and is never changed. */
    private static final char CODE = 'x';

    private static final String BEFORE_OPENING = " \u00a0([{—–-/\"'¿¡";
    private static final String AFTER_CLOSING = " \u00a0)]}—–-/\"'.,;:!?…";
    private static final String SIGILS = "$@%&*\\=`";
    private static final String APOSTROPHE = "’";

    /** What follows an apostrophe at the start of a word, in English and Dutch, unless a closing quote turns up. */
    private static final Pattern ELISION = Pattern.compile("(?i)(\\d0s|tis|twas|til|em|s|t)\\b");

    private final Function<String, QuoteMarks> marksOf;
    private final Map<String, QuoteMarks> marksByLanguage = new HashMap<>();

    TypographicQuotes(Medium medium, Function<String, QuoteMarks> marksOf) {
        super(medium);
        this.marksOf = marksOf;
    }

    @Override
    List<Inline> text(List<Inline> text, int columns) {
        StringBuilder prose = new StringBuilder();
        List<Inline> inner = Runs.map(text.stream().map(this::aside).toList(), (run, out) -> {
            boolean code = run.styles().monospaced() || run.styles().has(Style.FILE_NAME);
            prose.append(code ? String.valueOf(CODE).repeat(run.text().length()) : run.text());
            out.add(run);
        });
        Map<Integer, String> changes = changes(" " + prose + " ");
        if (changes.isEmpty()) {
            return inner;
        }
        int[] offset = {1};
        return Runs.map(inner, (run, out) -> {
            StringBuilder changed = new StringBuilder();
            for (int i = 0; i < run.text().length(); i++) {
                changed.append(changes.getOrDefault(offset[0]++, run.text().substring(i, i + 1)));
            }
            out.add(run.withText(changed.toString()));
        });
    }

    /** A term without letters, such as {@code ""}, is an operator. */
    @Override
    Index.Term term(Index.Term term) {
        return term.key().chars().anyMatch(Character::isLetter) ? super.term(term) : term;
    }

    /** Returns what takes the place of each quote, by its offset in a text that starts and ends with a space. */
    private Map<Integer, String> changes(String text) {
        Map<Integer, String> changes = new HashMap<>();
        QuoteMarks marks = marksByLanguage.computeIfAbsent(language(), marksOf);
        int openDouble = -1;
        int openSingle = -1;
        boolean inCodeWord = false;
        for (int i = 1; i < text.length() - 1; i++) {
            char c = text.charAt(i);
            char before = text.charAt(i - 1);
            char after = text.charAt(i + 1);
            inCodeWord = c != ' ' && (inCodeWord || startsCode(text, i));
            if (c != '"' && c != '\'') {
                continue;
            }
            int open = c == '"' ? openDouble : openSingle;
            if (SIGILS.indexOf(before) >= 0) {
                // In --name="two words" the partner is code as well, and must not close an earlier quote.
                open = before == '=' ? -1 : open;
            } else if (open >= 0 && before != ' ' && AFTER_CLOSING.indexOf(after) >= 0) {
                changes.put(open, c == '"' ? marks.open() : marks.innerOpen());
                changes.put(i, c == '"' ? marks.close() : marks.innerClose());
                open = -1;
            } else if (!inCodeWord && after != ' ' && BEFORE_OPENING.indexOf(before) >= 0) {
                open = i;
                if (c == '\''
                        && ELISION.matcher(text).region(i + 1, text.length()).lookingAt()) {
                    changes.put(i, APOSTROPHE);
                }
            } else if (c == '\''
                    && !inCodeWord
                    && (Character.isLetter(after)
                            ? Character.isLetterOrDigit(before) || before == ')'
                            : Character.isLetter(before) && AFTER_CLOSING.indexOf(after) >= 0)) {
                changes.put(i, APOSTROPHE);
            }
            openDouble = c == '"' ? open : openDouble;
            openSingle = c == '"' ? openSingle : open;
        }
        return changes;
    }

    /** Whether the rest of the word is an option, a variable or an assignment. */
    private static boolean startsCode(String text, int at) {
        return SIGILS.indexOf(text.charAt(at)) >= 0
                || (text.startsWith(" --", at - 1)
                        && Character.isLetter(text.charAt(Math.min(at + 2, text.length() - 1))));
    }
}
