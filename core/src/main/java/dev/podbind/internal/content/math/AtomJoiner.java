package dev.podbind.internal.content.math;

import dev.podbind.internal.content.math.Term.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Joins the characters of a number or a name, which TeX takes one by one and a screen reader must not. */
final class AtomJoiner {
    private static final Symbol POINT = Symbols.of(".");

    private AtomJoiner() {}

    static List<Term> join(List<Term> terms, boolean names) {
        List<Term> joined = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            Term base = term instanceof Term.Scripts scripts ? scripts.base() : term;
            boolean decimal = term.equals(POINT)
                    && i + 1 < terms.size()
                    && terms.get(i + 1).role() == Role.NUMBER;
            Role role = decimal ? Role.NUMBER : term.role();
            if (i > 0
                    && joined.get(joined.size() - 1) instanceof Symbol last
                    && base instanceof Symbol next
                    && last.role() == role
                    && (role == Role.NUMBER
                            || (names && role == Role.LETTER)
                            || (last.tex().equals(":") && next.tex().equals("=")))) {
                Symbol run = new Symbol(last.tex() + next.tex(), last.glyph() + next.glyph(), role);
                joined.set(
                        joined.size() - 1,
                        term instanceof Term.Scripts scripts
                                ? new Term.Scripts(run, scripts.limits(), scripts.below(), scripts.above())
                                : run);
            } else {
                joined.add(term);
            }
        }
        return joined;
    }
}
