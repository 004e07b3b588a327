package dev.podbind.cli.pod2man;

import dev.podbind.internal.document.Span;
import dev.podbind.layout.Style;
import java.util.List;

/** Finds functions, manual pages and variables in prose that has no markup for them. */
final class Guesswork {
    private static final String LOWER_CASE = "abcdefghijklmnopqrstuvwxyz";

    private final boolean functions;
    private final boolean pages;
    private final boolean variables;

    Guesswork(Choices choices) {
        functions = choices.guesses("functions");
        pages = choices.guesses("manref");
        variables = choices.guesses("variables");
    }

    /** Adds the text to {@code spans}, in pieces if some of it is to be styled. */
    void mark(Span.Text prose, List<Span> spans) {
        String text = prose.text();
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '(') {
                int end = endOfBold(text, i);
                int start = end < 0 ? i : startOfName(text, done, i, end == i ? ":.-" : ":");
                if (i - start > 1) {
                    done = add(prose, done, start, end, Style.BOLD, spans);
                }
            } else if (variables && (character == '$' || character == '@' || character == '%')) {
                Cursor name = new Cursor(text, i + 1);
                boolean startsWord = i == 0 || Character.isWhitespace(text.charAt(i - 1));
                if (startsWord && name.takeWord(":") && !text.startsWith("(", name.at())) {
                    done = add(prose, done, i, name.at(), Style.TERMINAL, spans);
                }
            }
        }
        if (done == 0) {
            spans.add(prose);
        } else if (done < text.length()) {
            spans.add(new Span.Text(text.substring(done), prose.position()));
        }
    }

    /** Returns the end of "()", or the start of a section such as "(3pm)", or -1 if the parenthesis opens neither. */
    private int endOfBold(String text, int parenthesis) {
        Cursor cursor = new Cursor(text, parenthesis + 1);
        if (cursor.take(")")) {
            return functions ? cursor.at() : -1;
        }
        return pages && cursor.take("0123456789") && cursor.skip(LOWER_CASE).take(")") ? parenthesis : -1;
    }

    /** Returns where the longest name before {@code end} starts: at a word whose first character is no digit. */
    private static int startOfName(String text, int from, int end, String punctuation) {
        int start = end;
        for (int i = end - 1;
                i >= from && (Cursor.isWord(text.charAt(i)) || punctuation.indexOf(text.charAt(i)) >= 0);
                i--) {
            char character = text.charAt(i);
            boolean first = i == from || !Cursor.isWord(text.charAt(i - 1));
            if (first && (character == '_' || Character.isLetter(character))) {
                start = i;
            }
        }
        return start;
    }

    private static int add(Span.Text prose, int done, int start, int end, Style style, List<Span> spans) {
        if (start > done) {
            spans.add(new Span.Text(prose.text().substring(done, start), prose.position()));
        }
        spans.add(new Span.Styled(style, List.of(new Span.Text(prose.text().substring(start, end), prose.position()))));
        return end;
    }
}
