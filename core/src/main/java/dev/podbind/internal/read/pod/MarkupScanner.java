package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Matches the angle brackets of formatting codes in one paragraph. */
final class MarkupScanner {
    private final String text;
    private final Consumer<Diagnostic> diagnostics;
    private int at;
    private boolean closed;
    private Position known;
    private int knownOffset;

    private MarkupScanner(PodParagraph paragraph, Consumer<Diagnostic> diagnostics) {
        this.text = paragraph.text();
        this.diagnostics = diagnostics;
        this.at = paragraph.contentStart();
        this.known = paragraph.position();
    }

    static List<Markup> scan(PodParagraph paragraph, Consumer<Diagnostic> diagnostics) {
        return new MarkupScanner(paragraph, diagnostics).content(0, 0);
    }

    /** A code, and the offset after it. */
    record Scanned(Markup code, int end) {}

    /** Reads the one code whose letter is at this offset and position. */
    static Scanned oneCode(String text, int letter, Position position, Consumer<Diagnostic> diagnostics) {
        MarkupScanner scanner = new MarkupScanner(new PodParagraph(text, "", letter + 1, position, 1), diagnostics);
        scanner.knownOffset = letter;
        return new Scanned(scanner.code(1), scanner.at);
    }

    /** Reads up to and over the end of a code that was opened with so many brackets, or 0 for the paragraph. */
    private List<Markup> content(int brackets, int depth) {
        List<Markup> content = new ArrayList<>();
        int opened = at;
        int start = at;
        for (int length = text.length(); at < length; ) {
            char c = text.charAt(at);
            if (c == '<' && at > start && text.charAt(at - 1) >= 'A' && text.charAt(at - 1) <= 'Z') {
                addLiteral(content, start, at - 1);
                content.add(code(depth + 1));
                start = at;
            } else if (c == '>' && closes(brackets, opened)) {
                int end = at;
                while (brackets > 1 && end > start && PodParagraph.isSpace(text.charAt(end - 1))) {
                    end--;
                }
                addLiteral(content, start, end);
                at += brackets;
                closed = true;
                return content;
            } else {
                at++;
            }
        }
        addLiteral(content, start, at);
        closed = false;
        return content;
    }

    /** One space cannot serve both the opening and the closing brackets: {@code C<< >> >>} holds two brackets. */
    private boolean closes(int brackets, int opened) {
        if (brackets > 1 && at == opened && !PodParagraph.isSpace(text.charAt(at - 2))) {
            return false;
        }
        return brackets == 1 || (brackets > 1 && PodParagraph.isSpace(text.charAt(at - 1)) && run('>') >= brackets);
    }

    private Markup code(int depth) {
        char letter = text.charAt(at - 1);
        Position position = position(at - 1);
        Limits.NESTED_CODES.check(depth, position);
        int brackets = run('<');
        if (brackets == 1 || at + brackets == text.length() || !PodParagraph.isSpace(text.charAt(at + brackets))) {
            brackets = 1;
        }
        at += brackets;
        while (brackets > 1 && at < text.length() && PodParagraph.isSpace(text.charAt(at))) {
            at++;
        }
        List<Markup> content = content(brackets, depth);
        position = position.upTo(position(at));
        if (!closed) {
            String message = letter + "< is not closed in its paragraph"
                    + (brackets > 1 ? ": it needs a space and " + brackets + " closing brackets" : "");
            diagnostics.accept(DiagnosticCode.UNCLOSED_CODE.error(position, message));
        }
        return new Markup.Code(letter, brackets, content, closed, position);
    }

    private int run(char bracket) {
        int end = at;
        while (end < text.length() && text.charAt(end) == bracket) {
            end++;
        }
        return end - at;
    }

    private void addLiteral(List<Markup> content, int start, int end) {
        if (end > start) {
            content.add(new Markup.Literal(
                    text.substring(start, end), position(start).upTo(position(end))));
        }
    }

    /** Offsets only grow, so counting on from the last one keeps the time linear. */
    private Position position(int offset) {
        if (offset > knownOffset) {
            known = Lines.advance(known, text, knownOffset, offset);
            knownOffset = offset;
        }
        return known;
    }
}
