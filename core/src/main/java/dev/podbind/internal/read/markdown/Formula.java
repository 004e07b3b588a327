package dev.podbind.internal.read.markdown;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** A formula between dollar signs. */
final class Formula extends CustomNode {
    private final String tex;
    private final boolean displayed;

    private Formula(String tex, boolean displayed) {
        this.tex = tex;
        this.displayed = displayed;
    }

    String tex() {
        return tex;
    }

    boolean isDisplayed() {
        return displayed;
    }

    /**
     * Finds formulas by GitHub's rules, under which prices and Perl's variables stay text. A single dollar opens after a
     * space or a bracket and before none; the next dollar of the line closes, unless a space is before it or a letter or
     * digit after it.
     */
    static final class Factory implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return Factory::parse;
        }

        private static ParsedInline parse(InlineParserState state) {
            Scanner scanner = state.scanner();
            int before = scanner.peekPreviousCodePoint();
            boolean mayOpen = before == Scanner.END || Character.isWhitespace(before) || "(*_[".indexOf(before) >= 0;
            scanner.next();
            Formula formula = null;
            if (scanner.next('`')) {
                formula = upTo(scanner, "`$", false);
            } else if (mayOpen && scanner.next('$')) {
                formula = upTo(scanner, "$$", true);
            } else if (mayOpen && !Character.isWhitespace(scanner.peek())) {
                formula = upTo(scanner, "$", false);
                formula = formula == null || formula.tex.endsWith(" ") || formula.tex.contains("\n") ? null : formula;
            }
            int after = scanner.peekCodePoint();
            boolean found = formula != null
                    && !formula.tex.isBlank()
                    && !Character.isLetterOrDigit(after)
                    && after != '_'
                    && after != '$';
            return found ? ParsedInline.of(formula, scanner.position()) : ParsedInline.none();
        }

        /** It stops at the first dollar or backtick, so no text is scanned twice. */
        private static @Nullable Formula upTo(Scanner scanner, String closing, boolean displayed) {
            Position start = scanner.position();
            while (scanner.hasNext() && scanner.peek() != '`' && (scanner.peek() != '$' || closing.startsWith("`"))) {
                if (!scanner.next('\\') || scanner.hasNext()) {
                    scanner.next();
                }
            }
            String tex = scanner.getSource(start, scanner.position()).getContent();
            return scanner.next(closing) ? new Formula(tex, displayed) : null;
        }
    }
}
