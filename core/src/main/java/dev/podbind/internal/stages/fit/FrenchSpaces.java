package dev.podbind.internal.stages.fit;

import dev.podbind.backend.Medium;
import dev.podbind.internal.text.Runs;
import dev.podbind.internal.text.language.Languages;
import dev.podbind.layout.Inline;
import java.util.List;

/** Ties French punctuation to its word: no line ends after «, or before », a semicolon, a colon, ! or ?. */
final class FrenchSpaces extends LayoutRewriter {
    private static final String OPENING = "«‹";
    private static final String CLOSING = "»›";
    private static final String HIGH_PUNCTUATION = ";:!?";
    private static final String AFTER_PUNCTUATION = " \u00a0!?.,…)]»›\"”";

    FrenchSpaces(Medium medium) {
        super(medium);
    }

    @Override
    List<Inline> text(List<Inline> text, int columns) {
        if (!Languages.is(language(), "fr")) {
            return text;
        }
        StringBuilder prose = new StringBuilder(" ");
        List<Inline> inner = Runs.map(text.stream().map(this::aside).toList(), (run, out) -> {
            // Code counts as letters, whatever signs it holds.
            prose.append(run.styles().monospaced() ? "x".repeat(run.text().length()) : run.text());
            out.add(run);
        });
        prose.append("  ");
        int[] offset = {1};
        return Runs.map(inner, (run, out) -> {
            char[] characters = run.text().toCharArray();
            for (int i = 0; i < characters.length; i++) {
                if (isTie(prose, offset[0]++)) {
                    characters[i] = '\u00a0';
                }
            }
            out.add(run.withText(new String(characters)));
        });
    }

    /** A sign that starts a word, as in {@code :name}, is no punctuation. */
    private static boolean isTie(CharSequence text, int at) {
        char after = text.charAt(at + 1);
        return text.charAt(at) == ' '
                && (OPENING.indexOf(text.charAt(at - 1)) >= 0
                        || CLOSING.indexOf(after) >= 0
                        || (HIGH_PUNCTUATION.indexOf(after) >= 0
                                && AFTER_PUNCTUATION.indexOf(text.charAt(at + 2)) >= 0));
    }
}
