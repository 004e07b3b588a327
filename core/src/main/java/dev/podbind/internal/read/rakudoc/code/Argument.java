package dev.podbind.internal.read.rakudoc.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of {@code MAIN}, as the command line has it.
 *
 * @param names of an option, all its names without their dashes; else its one name, or the word to type
 * @param type as declared, or empty
 * @param standard its default value if that is a constant, or empty
 */
public record Argument(Kind kind, List<String> names, String type, boolean optional, boolean repeats, String standard) {
    /** How it is given. */
    public enum Kind {
        /** A fixed word, such as a subcommand. */
        WORD,
        POSITIONAL,
        OPTION
    }

    /** Reads the parameter between two lexemes. Returns null for one that a usage message has nothing to say of. */
    static @Nullable Argument read(Lexemes lexemes, int start, int end) {
        int at = start;
        String type = "";
        if (lexemes.is(at, Lexeme.Kind.WORD)) {
            type = lexemes.text(at);
            at = lexemes.codeFrom(Header.afterType(lexemes, at + 1));
        }
        if (lexemes.is(at, Lexeme.Kind.LITERAL)) {
            return new Argument(Kind.WORD, List.of(unquoted(lexemes.text(at))), type, false, false, "");
        }
        boolean slurpy = lexemes.isSign(at, "*+");
        while (lexemes.isSign(at, "*+\\")) {
            at++;
        }
        boolean named = lexemes.isSign(at, ":");
        int last = named && lexemes.isSign(at + 2, "(") ? lexemes.closer(at + 2) : named ? at + 1 : at;
        List<String> names = new ArrayList<>();
        char sigil = '$';
        for (int i = at; i <= last && i < end; i++) {
            boolean variable = lexemes.is(i, Lexeme.Kind.VARIABLE);
            sigil = variable ? lexemes.text(i).charAt(0) : sigil;
            if ((variable || lexemes.is(i, Lexeme.Kind.WORD)) && (!named || lexemes.isSign(i - 1, ":"))) {
                names.add(lexemes.text(i).substring(variable ? 1 : 0));
            }
        }
        if (lexemes.isSign(at, "|%") || (slurpy && sigil == '%') || (named && names.isEmpty())) {
            return null;
        }
        if (names.isEmpty() || names.get(0).isEmpty()) {
            names = List.of(type.isEmpty() ? "argument" : type);
        }
        int assignment = -1;
        for (int i = last + 1; i < end && assignment < 0; i = lexemes.closer(i) + 1) {
            boolean alone = lexemes.followsSpace(i) == lexemes.followsSpace(i + 1) && !lexemes.isSign(i + 1, "=>");
            assignment = lexemes.isSign(i, "=") && alone && !lexemes.isSign(i - 1, "<>=") ? i : -1;
        }
        boolean optional =
                named ? !lexemes.isSign(last + 1, "!") : slurpy || assignment >= 0 || lexemes.isSign(last + 1, "?");
        return new Argument(
                named ? Kind.OPTION : Kind.POSITIONAL,
                names,
                type,
                optional,
                slurpy || sigil == '@',
                assignment < 0 ? "" : constant(lexemes, assignment + 1, end));
    }

    private static String constant(Lexemes lexemes, int start, int end) {
        int value = lexemes.isSign(start, "-") ? start + 1 : start;
        int next = lexemes.codeFrom(value + 1);
        boolean alone = next >= end || lexemes.isSign(next, ",");
        boolean plain = lexemes.is(value, Lexeme.Kind.LITERAL) || lexemes.is(value, Lexeme.Kind.WORD);
        return alone && plain ? unquoted(lexemes.code(start, value + 1)) : "";
    }

    private static String unquoted(String literal) {
        return literal.length() >= 2 && "'\"<‘“｢".indexOf(literal.charAt(0)) >= 0
                ? literal.substring(1, literal.length() - 1)
                : literal;
    }

    /** Whether it is an option that takes no value. */
    public boolean isFlag() {
        return kind == Kind.OPTION && (type.equals("Bool") || standard.equals("True") || standard.equals("False"));
    }
}
