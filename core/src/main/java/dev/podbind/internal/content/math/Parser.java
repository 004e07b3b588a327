package dev.podbind.internal.content.math;

import dev.podbind.internal.content.math.Term.Row;
import dev.podbind.internal.content.math.Term.Symbol;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parses rows of terms with their scripts. What a command does with its arguments is left to {@link Commands}. */
final class Parser {
    private static final Set<String> ENDS_ROW =
            Set.of("", "}", "&", "\\\\", "\\cr", "\\end", "\\right", "\\middle", "$");
    private static final Set<String> IGNORED = Set.of("\\nonumber", "\\notag", "\\allowbreak", "\\nobreak");
    private static final Set<String> STYLES =
            Set.of("\\displaystyle", "\\textstyle", "\\scriptstyle", "\\scriptscriptstyle");
    private static final Map<String, Alphabet> SWITCHES = Map.of(
            "\\rm", Alphabet.ROMAN,
            "\\it", Alphabet.ITALIC,
            "\\bf", Alphabet.BOLD,
            "\\sf", Alphabet.SANS,
            "\\tt", Alphabet.TYPEWRITER,
            "\\cal", Alphabet.SCRIPT);
    private static final Map<String, String> INFIXES = Map.of("\\over", "\\frac", "\\choose", "\\binom");
    private static final Map<String, Integer> PRIMES = Map.of("'", 1, "’", 1, "′", 1, "\"", 2, "″", 2, "‴", 3);

    final TokenReader input;
    final Budget budget = new Budget();

    Parser(TokenReader input) {
        this.input = input;
    }

    Row formula() throws BadFormula {
        Row formula = new MatrixParser(this).lines();
        String stray = input.peek();
        if (!stray.isEmpty()) {
            throw new BadFormula(stray + " has nothing to close");
        }
        return formula;
    }

    Row row() throws BadFormula {
        return rowUntil("");
    }

    private Row rowUntil(String closer) throws BadFormula {
        budget.descend();
        List<Term> terms = new ArrayList<>();
        for (String token = input.peek(); !ENDS_ROW.contains(token) && !token.equals(closer); token = input.peek()) {
            Alphabet alphabet = SWITCHES.get(token);
            String infix = INFIXES.get(token);
            if (IGNORED.contains(token)) {
                input.next();
            } else if (input.skip("\\label")) {
                input.word(token);
            } else if (STYLES.contains(token)) {
                terms.add(new Term.Wrapped(input.next(), Role.ORDINARY, rowUntil(closer)));
            } else if (alphabet != null) {
                input.next();
                terms.add(new Term.Lettered(alphabet, rowUntil(closer)));
            } else if (infix != null) {
                input.next();
                terms = new ArrayList<>(List.of(new Term.Fraction(infix, new Row(terms), rowUntil(closer))));
            } else {
                terms.add(scripted());
            }
        }
        budget.ascend();
        return new Row(terms);
    }

    /** Reads a group in braces, or else one atom. */
    Row argument(String owner) throws BadFormula {
        String token = input.peek();
        if (ENDS_ROW.contains(token) || token.equals("^") || token.equals("_")) {
            throw new BadFormula(owner + " lacks an argument");
        }
        Term atom = atom();
        return atom instanceof Row row ? row : Row.of(atom);
    }

    /** Reads an argument in brackets, which is empty if there is none. */
    Row option(String owner) throws BadFormula {
        if (!input.skip("[")) {
            return Row.EMPTY;
        }
        Row option = rowUntil("]");
        input.expect("]", owner + "[");
        return option;
    }

    private Term scripted() throws BadFormula {
        Term base = isScript(input.peek()) ? Row.EMPTY : atom();
        String limits = "";
        while (input.peek().equals("\\limits") || input.peek().equals("\\nolimits")) {
            limits = input.next();
            if (!base.role().isOperator()) {
                throw new BadFormula(limits + " must follow an operator such as \\sum");
            }
        }
        if (!isScript(input.peek())) {
            return base;
        }
        List<Term> below = new ArrayList<>();
        List<Term> above = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        while (isScript(input.peek())) {
            String token = input.next();
            budget.symbol();
            if (token.equals("^") || token.equals("_")) {
                if (!seen.add(token)) {
                    throw new BadFormula("two " + token + " follow one base; braces must say which comes first");
                }
                (token.equals("^") ? above : below).addAll(argument(token).terms());
            } else if (PRIMES.containsKey(token)) {
                above.addAll(Collections.nCopies(PRIMES.get(token), Symbols.of("\\prime")));
            } else if (token.equals("°")) {
                above.add(Symbols.of("\\circ"));
            } else {
                String plain = Normalizer.normalize(token, Normalizer.Form.NFKC);
                (SmallCharacters.isRaised(token) ? above : below).add(Commands.character(plain));
            }
        }
        return new Term.Scripts(base, limits, new Row(below), new Row(above));
    }

    private static boolean isScript(String token) {
        return token.equals("^")
                || token.equals("_")
                || token.equals("°")
                || PRIMES.containsKey(token)
                || SmallCharacters.isRaised(token)
                || SmallCharacters.isLowered(token);
    }

    private Term atom() throws BadFormula {
        budget.symbol();
        String token = input.next();
        if (token.equals("{")) {
            Row group = row();
            input.expect("}", "a {");
            return group;
        }
        if (token.equals("√") || (token.startsWith("\\") && Symbols.find(token).isEmpty())) {
            budget.descend();
            Term term = new Commands(this).parse(token.equals("√") ? "\\sqrt" : token);
            budget.ascend();
            return term;
        }
        return Commands.character(token);
    }

    Symbol delimiter(String owner) throws BadFormula {
        String token = input.next();
        return switch (token) {
            case "." -> Symbol.NO_DELIMITER;
            case "<" -> Symbols.of("\\langle");
            case ">" -> Symbols.of("\\rangle");
            case "\\lvert", "\\rvert", "\\mid" -> Symbols.of("|");
            case "\\lVert", "\\rVert" -> Symbols.of("\\|");
            default ->
                Symbols.find(token)
                        .filter(symbol ->
                                EnumSet.of(Role.OPENING, Role.CLOSING, Role.BAR).contains(symbol.role())
                                        || (symbol.glyph().length() == 1 && "↑↓↕⇑⇓⇕".contains(symbol.glyph())))
                        .orElseThrow(() -> new BadFormula(owner + " must be followed by a delimiter"));
        };
    }
}
