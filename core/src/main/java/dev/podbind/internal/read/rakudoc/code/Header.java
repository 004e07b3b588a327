package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.internal.read.rakudoc.code.Lexeme.Kind;
import dev.podbind.internal.read.rakudoc.syntax.Escapes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lexemes of a declaration up to its body or its end.
 *
 * @param list the index of the bracket that opens its parameters, or -1
 * @param assignment the index of the sign before its value, or -1
 */
record Header(Lexemes lexemes, String kind, String name, int start, int end, int list, int assignment) {
    static final Set<String> PACKAGES = Set.of("class", "role", "grammar", "module", "package", "monitor");
    private static final Set<String> NAMED =
            Set.of("sub", "method", "submethod", "macro", "token", "rule", "regex", "enum", "subset", "constant");
    private static final Set<String> SCOPES = Set.of("my", "our", "has", "HAS", "state", "unit", "anon", "augment");
    private static final Set<String> DISPATCHERS = Set.of("multi", "proto", "only");
    private static final int MOST_PREFIXES = 6;
    private static final int LINE_WIDTH = 64;

    /** Reads the declaration that starts at {@code start}, or returns null if none does. */
    static @Nullable Header at(Lexemes lexemes, int start) {
        String first = lexemes.text(start);
        boolean scoped = SCOPES.contains(first);
        int at = start;
        for (int i = 0; i < MOST_PREFIXES && lexemes.is(at, Kind.WORD); i++) {
            String word = lexemes.text(at);
            int next = lexemes.codeFrom(at + 1);
            if (PACKAGES.contains(word) || NAMED.contains(word)) {
                return lexemes.isSign(next, "=") ? null : named(lexemes, word, start, next);
            } else if (DISPATCHERS.contains(word) && !NAMED.contains(lexemes.text(next))) {
                return named(lexemes, "sub", start, next);
            } else if (!scoped && !DISPATCHERS.contains(word)) {
                return null;
            }
            at = afterType(lexemes, next);
        }
        String kind = first.equalsIgnoreCase("has") ? "attribute" : "variable";
        boolean declares = scoped && (lexemes.is(at, Kind.VARIABLE) || lexemes.isSign(at, "(\\"));
        return declares ? named(lexemes, kind, start, at) : null;
    }

    /** Skips what qualifies a type, as in {@code Array[Int]} and {@code Int:D}. */
    static int afterType(Lexemes lexemes, int index) {
        int at = index;
        while (lexemes.isSign(at, "[(:") && !lexemes.followsSpace(at)) {
            at = lexemes.isSign(at, ":") ? at + 2 : lexemes.closer(at) + 1;
        }
        return at;
    }

    private static Header named(Lexemes lexemes, String kind, int start, int first) {
        int nameStart = first;
        int next = lexemes.codeFrom(first + 1);
        if (kind.equals("constant") && (lexemes.is(next, Kind.WORD) || lexemes.is(next, Kind.VARIABLE))) {
            nameStart = lexemes.text(next).equals("is") ? first : next;
        }
        int nameEnd = nameStart;
        while (nameEnd < lexemes.size()
                && lexemes.get(nameEnd).isCode()
                && (nameEnd == nameStart || !lexemes.followsSpace(nameEnd))
                && !lexemes.isSign(nameEnd, "([;=}")
                && !lexemes.isBody(nameEnd)
                && !(PACKAGES.contains(kind) && lexemes.isSign(nameEnd, ":"))) {
            nameEnd++;
        }
        boolean hasBody = PACKAGES.contains(kind)
                || (NAMED.contains(kind) && !Set.of("subset", "enum").contains(kind));
        int list = -1;
        int assignment = -1;
        int end = nameEnd;
        while (end < lexemes.size() && !lexemes.isSign(end, ";})]")) {
            if (lexemes.isBody(end) && hasBody && assignment < 0) {
                break;
            }
            boolean opensList = lexemes.isSign(end, "([") && end == lexemes.codeFrom(nameEnd);
            list = list < 0 && opensList ? end : list;
            assignment = assignment < 0 && lexemes.isSign(end, "=") && lexemes.followsSpace(end) ? end : assignment;
            boolean block = lexemes.isSign(end, "{");
            end = lexemes.closer(end) + 1;
            // A brace at the end of a line ends the statement.
            if (block
                    && end < lexemes.size()
                    && lexemes.position(end).line() > lexemes.position(end - 1).line()) {
                break;
            }
        }
        boolean several = nameEnd == nameStart && list >= 0 && !hasBody;
        String name = lexemes.code(nameStart, several ? lexemes.closer(list) + 1 : nameEnd);
        return new Header(lexemes, kind, name, start, end, list, assignment);
    }

    boolean isPackage() {
        return PACKAGES.contains(kind);
    }

    /** Whether it is a package whose body is only {@code ...}. */
    boolean isStub() {
        return isPackage()
                && lexemes.isSign(end, "{")
                && lexemes.closer(end) == end + "...}".length()
                && lexemes.isSign(end + 1, ".");
    }

    /** Returns what its first words and its {@code is} traits say of who can use it. */
    Set<Declaration.Trait> traits() {
        Set<Declaration.Trait> traits = EnumSet.noneOf(Declaration.Trait.class);
        boolean beforeName = true;
        for (int i = start; i < (assignment < 0 ? end : assignment); i = lexemes.closer(i) + 1) {
            String word = lexemes.text(i);
            beforeName &= !word.equals(kind) && !word.equals(name);
            String phrase = word.equals("is") ? "is " + lexemes.text(i + 1) : beforeName ? word : "";
            switch (phrase) {
                case "my", "state", "anon" -> traits.add(Declaration.Trait.LEXICAL);
                case "our" -> traits.add(Declaration.Trait.OUR);
                case "multi" -> traits.add(Declaration.Trait.MULTI);
                case "proto" -> traits.add(Declaration.Trait.PROTO);
                case "is export" -> traits.add(Declaration.Trait.EXPORTED);
                case "is built" -> traits.add(Declaration.Trait.BUILT);
                case "is hidden-from-USAGE" -> traits.add(Declaration.Trait.HIDDEN_FROM_USAGE);
                default -> {}
            }
        }
        return traits;
    }

    /** Returns the index at which each parameter starts, and then that of the closing bracket. */
    List<Integer> parameterStarts() {
        List<Integer> starts = new ArrayList<>();
        if (list < 0) {
            return starts;
        }
        int close = lexemes.closer(list);
        boolean awaited = true;
        for (int i = lexemes.codeFrom(list + 1); i < close; i = lexemes.codeFrom(lexemes.closer(i) + 1)) {
            if (awaited || lexemes.isReturnArrow(i)) {
                starts.add(i);
            }
            boolean afterInvocant = lexemes.isSign(i, ":") && lexemes.followsSpace(i + 1);
            awaited = lexemes.isSign(i, ",") || afterInvocant;
        }
        starts.add(close);
        return starts;
    }

    /** Returns the code, with a line for each parameter if it is long, and without a long value. */
    String signature() {
        String whole = lexemes.code(start, end);
        if (whole.length() <= LINE_WIDTH && whole.indexOf('\n') < 0) {
            return whole;
        }
        List<Integer> starts = parameterStarts();
        if (starts.size() < 2) {
            return assignment < 0 ? whole : lexemes.code(start, assignment);
        }
        StringBuilder lines = new StringBuilder(lexemes.code(start, list + 1));
        for (int i = 0; i + 1 < starts.size(); i++) {
            lines.append("\n    ").append(lexemes.code(starts.get(i), starts.get(i + 1)));
        }
        return lines.append('\n')
                .append(lexemes.code(lexemes.closer(list), end))
                .toString();
    }

    /** Returns the value of a constant that is a plain number or string, or null. */
    @Nullable
    String literalValue() {
        int value = assignment + 1;
        boolean negative = lexemes.isSign(value, "-");
        value += negative ? 1 : 0;
        if (!kind.equals("constant")
                || assignment < 0
                || !lexemes.is(value, Kind.LITERAL)
                || lexemes.codeFrom(value + 1) < end) {
            return null;
        }
        String text = lexemes.text(value);
        if (Character.isDigit(text.charAt(0))) {
            return negative ? "-" + text : text;
        }
        boolean plain =
                text.startsWith("'") || (text.startsWith("\"") && text.chars().noneMatch(c -> "${\\".indexOf(c) >= 0));
        return plain ? Escapes.literal(text.substring(1, text.length() - 1), "'") : null;
    }
}
