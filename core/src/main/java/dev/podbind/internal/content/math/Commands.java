package dev.podbind.internal.content.math;

import dev.podbind.internal.content.math.Term.Row;
import dev.podbind.internal.content.math.Term.Symbol;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the commands that take arguments. With {@link Symbols}, this is the list of all that a formula may use. */
final class Commands {
    private static final Pattern SIZE = Pattern.compile("\\\\[bB]igg?[lrm]?");
    private static final Pattern MEASURE =
            Pattern.compile("(-?(?:\\d{1,3}(?:\\.\\d{0,4})?|\\.\\d{1,4}))(em|ex|pt|mm|cm|in|mu)");
    private static final Map<String, Double> EMS =
            Map.of("ex", 0.43, "pt", 0.1, "mm", 0.285, "cm", 2.85, "in", 7.23, "mu", 1 / 18.0);
    private static final double WIDEST_SPACE = 20;
    private static final Map<String, Role> ROLES = Map.of(
            "\\mathord", Role.ORDINARY,
            "\\mathbin", Role.BINARY,
            "\\mathrel", Role.RELATION,
            "\\mathopen", Role.OPENING,
            "\\mathclose", Role.CLOSING,
            "\\mathpunct", Role.PUNCTUATION,
            "\\mathop", Role.LIMIT);

    private final Parser parser;
    private final TokenReader input;

    Commands(Parser parser) {
        this.parser = parser;
        input = parser.input;
    }

    Term parse(String command) throws BadFormula {
        return switch (command) {
            case "\\frac", "\\dfrac", "\\tfrac", "\\binom", "\\dbinom", "\\tbinom" -> fraction(command);
            case "\\cfrac" -> fraction("\\dfrac");
            case "\\sqrt" -> root(command);
            case "\\left" -> fenced();
            case "\\begin" -> new MatrixParser(parser).environment();
            case "\\substack" -> new MatrixParser(parser).substack();
            case "\\text", "\\textrm", "\\textnormal", "\\textup", "\\mbox", "\\hbox" ->
                new Words(parser, "\\text", Alphabet.ROMAN).read();
            case "\\textbf" -> new Words(parser, command, Alphabet.BOLD).read();
            case "\\textit", "\\emph" -> new Words(parser, "\\textit", Alphabet.ITALIC).read();
            case "\\textsf" -> new Words(parser, command, Alphabet.SANS).read();
            case "\\texttt" -> new Words(parser, command, Alphabet.TYPEWRITER).read();
            case "\\operatorname" -> operatorName(command);
            case "\\mathscr" -> parse("\\mathcal");
            case "\\Bbb" -> parse("\\mathbb");
            case "\\bm", "\\pmb", "\\boldsymbol" -> new Term.Lettered(Alphabet.BOLD_ITALIC, repeated(command));
            case "\\overset", "\\stackrel", "\\underset" -> stacked(command);
            case "\\xrightarrow", "\\xleftarrow" -> arrow(command);
            case "\\boxed", "\\phantom", "\\hphantom", "\\vphantom" ->
                new Term.Wrapped(command, Role.ORDINARY, repeated(command));
            case "\\mathstrut" -> new Term.Wrapped("\\vphantom", Role.ORDINARY, Row.of(Symbols.of("(")));
            case "\\not" -> negated();
            case "\\dots" -> Symbols.of(isOperation(input.peek()) ? "\\cdots" : "\\ldots");
            case "\\coloneqq" -> new Symbol(":=", "≔", Role.RELATION);
            case "\\pmod" -> aside(Row.of(modulo(), Symbols.of("\\;"), parser.argument(command)));
            case "\\mod" -> Row.of(Symbols.of("\\quad"), modulo(), Symbols.of("\\;"), parser.argument(command));
            case "\\tag" -> aside(new Words(parser, "\\text", Alphabet.ROMAN).read());
            case "\\hspace" -> space(command);
            default -> family(command);
        };
    }

    private Term family(String command) throws BadFormula {
        Optional<Accent> accent = Accent.named(command);
        if (accent.isPresent()) {
            return new Term.Accented(accent.get(), repeated(command));
        }
        Optional<Alphabet> alphabet = Alphabet.named(command);
        if (alphabet.isPresent()) {
            return new Term.Lettered(alphabet.get(), parser.argument(command));
        }
        Role role = ROLES.get(command);
        if (role != null) {
            return new Term.Wrapped(command, role, parser.argument(command));
        }
        if (SIZE.matcher(command).matches()) {
            Symbol delimiter = parser.delimiter(command);
            return delimiter.glyph().isEmpty() ? Row.EMPTY : new Term.Sized(command.replaceFirst("m$", ""), delimiter);
        }
        throw new BadFormula(command + " is not one of the mathematical commands that are allowed");
    }

    /** Returns the term for a symbol's command, or for a character that was typed as such. */
    static Term character(String token) throws BadFormula {
        Optional<Symbol> symbol = Symbols.find(token.equals("%") ? "\\%" : token);
        if (symbol.isPresent()) {
            return symbol.get();
        }
        String plain = Normalizer.normalize(token, Normalizer.Form.NFKC);
        Optional<Symbol> letter = Symbols.find(plain);
        if (letter.isPresent()) {
            for (Alphabet alphabet : Alphabet.values()) {
                if (alphabet != Alphabet.ITALIC && alphabet.apply(plain).equals(token)) {
                    return new Term.Lettered(alphabet, Row.of(letter.get()));
                }
            }
            return letter.get();
        }
        if (plain.matches("\\d\u2044\\d")) {
            return new Term.Fraction(
                    "\\tfrac", Row.of(character(plain.substring(0, 1))), Row.of(character(plain.substring(2))));
        }
        if (token.charAt(0) > '~' && Words.canSpell(token)) {
            return new Term.Text("\\textit", Alphabet.USUAL, token);
        }
        throw new BadFormula(
                String.format(Locale.ROOT, "the character U+%04X has no place in it", token.codePointAt(0)));
    }

    /** Reads an argument that TeX sets several times. */
    private Row repeated(String command) throws BadFormula {
        parser.budget.startRepeating();
        Row argument = parser.argument(command);
        parser.budget.stopRepeating();
        return argument;
    }

    private Term fraction(String command) throws BadFormula {
        return new Term.Fraction(command, parser.argument(command), parser.argument(command));
    }

    private Term root(String command) throws BadFormula {
        Row index = parser.option(command);
        return new Term.Root(index, index.isEmpty() ? parser.argument(command) : repeated(command));
    }

    private Term fenced() throws BadFormula {
        Symbol opening = parser.delimiter("\\left");
        List<Term> body = new ArrayList<>(parser.row().terms());
        while (input.skip("\\middle")) {
            parser.budget.symbol();
            body.add(new Term.Sized("\\middle", parser.delimiter("\\middle")));
            body.addAll(parser.row().terms());
        }
        input.expect("\\right", "\\left");
        return new Term.Fenced(opening, new Row(body), parser.delimiter("\\right"));
    }

    private Term stacked(String command) throws BadFormula {
        Row small = parser.argument(command);
        Row base = repeated(command);
        return command.equals("\\underset")
                ? new Term.Stacked("", base, small, Row.EMPTY)
                : new Term.Stacked("", base, Row.EMPTY, small);
    }

    private Term arrow(String command) throws BadFormula {
        parser.budget.startRepeating();
        Row below = parser.option(command);
        parser.budget.stopRepeating();
        return new Term.Stacked(command, Row.of(Symbols.of(command.replace("\\x", "\\"))), below, repeated(command));
    }

    private Term operatorName(String command) throws BadFormula {
        boolean limits = input.skip("*");
        Row name = Row.of(new Term.Lettered(Alphabet.ROMAN, parser.argument(command)));
        return new Term.Wrapped("\\mathop", limits ? Role.LIMIT : Role.FUNCTION, name);
    }

    private Term negated() throws BadFormula {
        Symbol relation = Symbols.find(input.next())
                .filter(symbol -> symbol.role() == Role.RELATION || symbol.tex().equals("\\exists"))
                .orElseThrow(() -> new BadFormula("\\not must be followed by a relation"));
        String glyph = Normalizer.normalize(relation.glyph() + "\u0338", Normalizer.Form.NFC);
        return Symbols.find(glyph).orElseGet(() -> new Symbol("\\not" + relation.tex(), glyph, Role.RELATION));
    }

    private Term space(String command) throws BadFormula {
        input.skip("*");
        Matcher measure = MEASURE.matcher(input.word(command));
        if (!measure.matches()) {
            throw new BadFormula(command + " needs a length such as 1em");
        }
        double ems = Double.parseDouble(measure.group(1)) * EMS.getOrDefault(measure.group(2), 1.0);
        for (int i = 0; i < Math.abs(ems); i++) {
            parser.budget.symbol();
        }
        String width = String.format(Locale.ROOT, "%.3fem", Math.max(-WIDEST_SPACE, Math.min(WIDEST_SPACE, ems)));
        return new Symbol("\\hspace{" + width + "}", width, Role.SPACE);
    }

    private static boolean isOperation(String token) {
        return Symbols.find(token)
                .filter(next -> next.role() == Role.BINARY || next.role() == Role.RELATION)
                .isPresent();
    }

    private static Term modulo() {
        return new Term.Text("\\text", Alphabet.ROMAN, "mod");
    }

    private static Term aside(Term content) {
        return Row.of(Symbols.of("\\quad"), Symbols.of("("), content, Symbols.of(")"));
    }
}
