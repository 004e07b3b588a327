package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.Position;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Passage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The lexemes of a file, by index. */
final class Lexemes {
    private final Passage code;
    private final List<Lexeme> lexemes;
    private final int[] closers;

    Lexemes(Passage code, List<Lexeme> lexemes) {
        this.code = code;
        this.lexemes = lexemes;
        closers = new int[lexemes.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < closers.length; i++) {
            closers[i] = i;
            if (isSign(i, "([{")) {
                open.push(i);
            } else if (isSign(i, ")]}") && !open.isEmpty()) {
                closers[open.pop()] = i;
            }
        }
    }

    int size() {
        return lexemes.size();
    }

    Lexeme get(int index) {
        return lexemes.get(index);
    }

    boolean is(int index, Lexeme.Kind kind) {
        return index < size() && get(index).kind() == kind;
    }

    /** Whether the lexeme is one of these signs. */
    boolean isSign(int index, String signs) {
        return is(index, Lexeme.Kind.SIGN)
                && signs.indexOf(code.text().charAt(get(index).start())) >= 0;
    }

    boolean isReturnArrow(int index) {
        return isSign(index, "-") && isSign(index + 1, "-") && isSign(index + 2, ">");
    }

    /** Whether the lexeme is the body of a regex, or the brace that opens a block. */
    boolean isBody(int index) {
        return index < size()
                && get(index).isCode()
                && code.text().charAt(get(index).start()) == '{';
    }

    /** Returns the index of the bracket that closes this one, or else {@code index}. */
    int closer(int index) {
        return closers[index];
    }

    /** Returns the index of the first lexeme of code from {@code index} on. */
    int codeFrom(int index) {
        int at = index;
        while (at < size() && !get(at).isCode()) {
            at++;
        }
        return at;
    }

    boolean followsSpace(int index) {
        return index > 0 && get(index - 1).end() < get(index).start();
    }

    String text(int index) {
        return index < size()
                ? code.text().substring(get(index).start(), get(index).end())
                : "";
    }

    Position position(int index) {
        return code.position(get(index).start());
    }

    /** Returns the code of a range on one line, without its comments. */
    String code(int from, int to) {
        StringBuilder line = new StringBuilder();
        int last = -1;
        for (int i = codeFrom(from); i < to; i = codeFrom(i + 1)) {
            int next = codeFrom(i + 1);
            if (isSign(i, ",") && next < to && (isSign(next, ")") || isReturnArrow(next))) {
                continue;
            }
            boolean apart = last >= 0 && get(last).end() < get(i).start();
            line.append(apart && !isSign(last, "([") && !isSign(i, ")],") ? " " : "")
                    .append(text(i));
            last = i;
        }
        return line.toString();
    }

    /** Returns the lines of a comment, indented from its margin. */
    List<Line> comment(int index) {
        List<Line> lines = code.lines(get(index).start(), get(index).end());
        if (lines.size() == 1) {
            return List.of(lines.get(0).withoutMargin(1));
        }
        Line first = lines.get(0).after(0);
        List<Line> rest = lines.subList(1, lines.size());
        // After a blank line, what stands further in than the first word is an example.
        int margin = first.isBlank() || !rest.get(0).isBlank()
                ? Line.leastIndent(rest)
                : Math.min(Line.leastIndent(rest), first.start().column() - 1);
        List<Line> text = new ArrayList<>(List.of(first));
        rest.forEach(line -> text.add(line.withoutMargin(margin)));
        return Line.trimmed(text);
    }

    /** Returns the code inside the bracket at {@code index}, as it is written. */
    List<Line> inside(int index) {
        int from = get(index).end();
        return Line.dedented(
                Line.trimmed(code.lines(from, Math.max(from, get(closer(index)).start()))));
    }
}
