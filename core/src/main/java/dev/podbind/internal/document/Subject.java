package dev.podbind.internal.document;

import dev.podbind.layout.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a caption belongs to, as far as numbers and references need to know.
 *
 * @param kind null for what no list of figures, tables or listings holds, such as a formula
 * @param anchor where links to it lead
 * @param number the one that the author asked for; once the book is resolved, the one that it has, if any
 */
public record Subject(
        Block.Figure.@Nullable Kind kind,
        Span.Anchor anchor,
        @Nullable Numeral number) {
    /**
     * A label such as "Table 3".
     *
     * @param name the word, in English
     * @param takesChapter whether, in a book, the chapter's number goes before the value
     * @param counted whether the value is simply the next of its kind, so that the book may count afresh
     * @param inCaption whether the caption holds the number already, in a form of the author's own
     */
    public record Numeral(Span.Text name, String value, boolean takesChapter, boolean counted, boolean inCaption) {
        public List<Span> spans() {
            return List.of(new Span.AddedWord(name), new Span.Text(" " + value, name.position()));
        }

        /** Returns what stands before the words of a caption. */
        public List<Span> before(List<Span> caption) {
            return inCaption
                    ? List.of()
                    : List.of(
                            new Span.AddedWord(name),
                            new Span.Text(" " + value + (Span.plain(caption).isBlank() ? "" : ". "), name.position()));
        }
    }

    /** Returns the name of the table of contents that has the things of a kind, as in {@code toc:table}. */
    public static String tableOf(Block.Figure.Kind kind) {
        return switch (kind) {
            case FIGURE -> "figure";
            case TABLE -> "table";
            case LISTING -> "code";
        };
    }
}
