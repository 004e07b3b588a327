package dev.podbind.internal.content.math;

import dev.podbind.layout.MathNode;
import java.util.List;

/** Reads formulas in LaTeX notation. */
public final class Formulas {
    /**
     * A formula in the forms that media need.
     *
     * @param tex written afresh in ASCII from listed commands; needs amsmath and amssymb
     * @param tree presentation MathML, with an {@code mrow} at the root
     * @param unicode one line of plain text
     */
    public record Reading(String tex, MathNode tree, String unicode) {}

    private static final int LONGEST_SOURCE = 10_000;
    private static final List<List<String>> WRAPPERS =
            List.of(List.of("$$", "$$"), List.of("$", "$"), List.of("\\[", "\\]"), List.of("\\(", "\\)"));

    private Formulas() {}

    /** Reads a formula that stands alone, if {@code displayed}, or else within a line of text. */
    public static Reading read(String source, boolean displayed) throws BadFormula {
        if (source.length() > LONGEST_SOURCE) {
            throw new BadFormula("it is past the limit of " + LONGEST_SOURCE + " characters");
        }
        Term.Row formula = new Parser(new TokenReader(unwrapped(source.strip()))).formula();
        String unicode = UnicodeWriter.write(formula);
        if (unicode.isEmpty()) {
            throw new BadFormula("it is empty");
        }
        return new Reading(TexWriter.write(formula), MathMlWriter.write(formula, displayed), unicode);
    }

    /** Takes off the delimiters that authors bring along from LaTeX. */
    private static String unwrapped(String source) {
        for (List<String> wrapper : WRAPPERS) {
            int length = wrapper.get(0).length();
            if (source.length() >= 2 * length && source.startsWith(wrapper.get(0)) && source.endsWith(wrapper.get(1))) {
                return source.substring(length, source.length() - length);
            }
        }
        return source;
    }
}
