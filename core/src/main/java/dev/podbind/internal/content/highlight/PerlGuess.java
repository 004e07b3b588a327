package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides whether a Pod verbatim block is clearly Perl. Colour on a table, a transcript or C misleads, while Perl
 * without colour is merely plain; so a block needs a sign of Perl, and few lines that speak against it.
 */
final class PerlGuess {
    private static final int LINES_JUDGED = 200;
    private static final int COLUMNS_JUDGED = 200;

    private static final Pattern C_COMMENT = Pattern.compile("(?:^|[\\s;])/\\* ");
    private static final Pattern FOREIGN_START = Pattern.compile(
            "[$%>] |[A-Z]:\\\\|DB<|\\(gdb\\)|perl[\\d.]* |[A-Z]{1,2}<|MODULE = |SV = |#\\s*(?:include\\s*[<\"]|define [A-Z_]|ifn?def |endif)"
                    + "|(?:(?:static|const|unsigned|struct) )*(?:void|char|int|bool|[SAHCG]V|OP|[IUN]V|[IU]32|STRLEN)(?: +\\**|\\*+ *)[A-Za-z_]\\w* *[;=,(]");

    /** This and the next look at a line's outline, in which each token that is not plain is one capital letter. */
    private static final Pattern PROSE = Pattern.compile(
            "w w w|w[,.:] w w|w w[,.:] w|w w [KF] w|w [KF] w w|[wVSRN)] {2,}w|^w {2,}[wVN]|w w\\.$|^[-=+_| ]{5,}$");

    private static final Pattern STATEMENT =
            Pattern.compile("^[KF] ?[(VSR]|V[^ ]* +[-+*/.|&x]{0,2}[=!]~? |V->|[wS] *=> |^V[\\[{]|^R$|[=!]~ R");

    private PerlGuess() {}

    static boolean paintIfPerl(Canvas code) {
        new PerlLexer(code).run();
        int first = code.afterSpace(0);
        if (code.has(first, "#!")) {
            return code.text.substring(first, code.lineEnd(first)).contains("perl");
        }
        int statements = 0;
        int objections = 0;
        int lines = 0;
        boolean sign = false;
        for (int start = 0; start < code.length() && lines < LINES_JUDGED; start = code.lineEnd(start) + 1) {
            int from = code.afterBlanks(start);
            int to = Math.min(code.lineEnd(start), from + COLUMNS_JUDGED);
            if (from >= to) {
                continue;
            }
            lines++;
            boolean continued = start > 0 && code.tokens[start - 1] != Token.PLAIN;
            if (!continued && isForeign(code.text.substring(from, to))) {
                return false;
            }
            String outline = outline(code, from, to);
            if (PROSE.matcher(outline).find()) {
                objections++;
            } else if (endsAsStatement(outline) || STATEMENT.matcher(outline).find()) {
                statements++;
                sign = sign || hasSign(code, from, to, outline);
            }
        }
        return sign && statements > 3 * objections;
    }

    private static boolean isForeign(String line) {
        return FOREIGN_START.matcher(line).lookingAt()
                || line.endsWith(" \\")
                || (line.contains("/* ") && C_COMMENT.matcher(line).find());
    }

    private static boolean endsAsStatement(String outline) {
        return outline.endsWith(";") || outline.endsWith("{") || outline.endsWith("}");
    }

    /** Looks for what C and its kin do not have. */
    private static boolean hasSign(Canvas code, int from, int to, String outline) {
        String line = code.text.substring(from, to);
        for (int at = from; at < to; at++) {
            if (code.tokens[at] == Token.VARIABLE && code.isAnyOf(at, "$@%") && !code.isAnyOf(at + 1, "( \n")) {
                return true;
            }
        }
        return outline.contains("T->")
                || outline.contains("=>")
                || outline.contains("~ R")
                || (outline.contains("F(V") && !line.contains("$("))
                || (outline.contains("R") && outline.length() <= 2 && !line.endsWith("/") && line.charAt(0) != '/')
                || outline.equals("R;")
                || outline.startsWith("F S")
                || outline.startsWith("K T")
                || Stream.of("my ", "sub ", "use ", "require ", "print ", "say ", "BEGIN ")
                        .anyMatch(line::startsWith);
    }

    private static String outline(Canvas code, int from, int to) {
        StringBuilder outline = new StringBuilder();
        for (int at = from; at < to; at++) {
            Token token = code.tokens[at];
            boolean starts = at == from || code.tokens[at - 1] != token;
            if (token != Token.PLAIN) {
                if (starts && token != Token.COMMENT) {
                    outline.append(token.name().charAt(0));
                }
            } else if (!code.isWordPart(at)) {
                outline.append(code.at(at));
            } else if (starts || !code.isWordPart(at - 1)) {
                outline.append('w');
            }
        }
        return outline.toString().strip();
    }
}
