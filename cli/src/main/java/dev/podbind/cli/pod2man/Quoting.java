package dev.podbind.cli.pod2man;

/** Decides, as pod2man 4.14 does, whether the text of a {@code C<>} reads as code without quotes around it. */
final class Quoting {
    /** Stands for markup within the code. Like a backslash, it may be part of a string or a subscript only. */
    static final char MARKUP = '\\';

    private static final String SPACE = " \t\n";
    private static final String SIGILS = "$@%&*";
    private static final String DIGITS = "0123456789";

    /** pod2man tests the text after escaping it, so these never pass for a single character. */
    private static final String ESCAPED = "-\\'`";

    private Quoting() {}

    static boolean isQuoted(String code) {
        if (code.length() < 2) {
            return false;
        }
        char first = code.charAt(0);
        char last = code.charAt(code.length() - 1);
        return first == '"' ? last == '"' : (first == '\'' || first == '`') && last == '\'';
    }

    /** Whether the code is a variable, a call with an argument of one character, or a number. */
    static boolean isPlainlyPerl(String code) {
        return isSpecialVariable(code, false)
                || isSpecialVariable(code, true)
                || isVariable(code)
                || isCall(code)
                || isNumber(code);
    }

    private static boolean isSpecialVariable(String code, boolean prefixed) {
        Cursor cursor = new Cursor(code);
        if (!cursor.takeSome("$")) {
            return false;
        }
        if (prefixed) {
            return cursor.take("#^") && cursor.takeOtherThan(SPACE + ESCAPED) && endsInSubscript(code, cursor);
        }
        // The last dollar sign may itself be the name.
        return (cursor.at() > 1 && endsInSubscript(code, cursor))
                || (cursor.takeOtherThan(SPACE + ESCAPED) && endsInSubscript(code, cursor));
    }

    private static boolean isVariable(String code) {
        Cursor cursor = new Cursor(code);
        if (!cursor.takeSome(SIGILS)) {
            return false;
        }
        cursor.take("#");
        return takeName(code, cursor) && endsInSubscript(code, cursor);
    }

    private static boolean isCall(String code) {
        Cursor cursor = new Cursor(code).skip(SIGILS);
        return takeName(code, cursor)
                && cursor.take("(")
                && cursor.skip(SPACE).takeOtherThan("," + ESCAPED)
                && cursor.skip(SPACE).take(")")
                && cursor.atEnd();
    }

    private static boolean takeName(String code, Cursor cursor) {
        return cursor.takeWord(":") && code.lastIndexOf("__", cursor.at() - 1) < 0;
    }

    /** Whether nothing is left, or only what brackets or braces enclose. */
    private static boolean endsInSubscript(String code, Cursor cursor) {
        return cursor.atEnd()
                || (code.startsWith("[", cursor.at()) && code.endsWith("]"))
                || (code.startsWith("{", cursor.at()) && code.endsWith("}"));
    }

    private static boolean isNumber(String code) {
        if (code.startsWith("0x")) {
            Cursor hexadecimal = new Cursor(code, 2);
            return hexadecimal.takeSome(DIGITS + "abcdefABCDEF") && hexadecimal.atEnd();
        }
        Cursor cursor = new Cursor(code);
        cursor.take("+");
        boolean fraction = cursor.take(".");
        if (!cursor.takeSome(DIGITS)) {
            return false;
        }
        cursor.skip(fraction ? "" : DIGITS + ".");
        if (cursor.take("eE")) {
            cursor.take("+");
            return cursor.takeSome(DIGITS) && cursor.atEnd();
        }
        return cursor.atEnd();
    }
}
