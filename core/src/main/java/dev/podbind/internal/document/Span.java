package dev.podbind.internal.document;

import dev.podbind.Position;
import dev.podbind.layout.Style;
import dev.podbind.layout.Width;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a paragraph. */
public sealed interface Span {
    /** Returns the visible characters, with white space as it was written. */
    static String plain(List<Span> spans) {
        if (spans.size() == 1 && spans.get(0) instanceof Text only) {
            return only.text();
        }
        StringBuilder plain = new StringBuilder();
        for (Span span : spans) {
            if (span instanceof Text text) {
                plain.append(text.text());
            } else if (!(span instanceof Note)) {
                plain.append(plain(span.content()));
            }
        }
        return plain.toString();
    }

    /** Returns the text with single spaces between its words, and none around them. */
    static String oneLine(String text) {
        char[] line = text.toCharArray();
        int length = 0;
        boolean space = false;
        boolean lineEnded = false;
        for (int i = 0; i < line.length; i++) {
            char c = line[i];
            if (c == ' ' || c == '\n' || c == '\t') {
                space = length > 0;
                lineEnded |= c == '\n';
                continue;
            } else if (space
                    && !(lineEnded && Unspaced.joins(Character.codePointBefore(line, length), text.codePointAt(i)))) {
                line[length++] = ' ';
            }
            line[length++] = c;
            space = false;
            lineEnded = false;
        }
        return new String(line, 0, length);
    }

    /** Returns the spans inside this one. */
    default List<Span> content() {
        return List.of();
    }

    /** Returns a copy with other spans inside it. */
    default Span withContent(List<Span> other) {
        return this;
    }

    /**
     * Any characters. Outside {@link Element.Verbatim} and {@link Spaced}, each run of spaces, tabs and line ends is
     * shown as one space, and none at the start or end of a paragraph.
     */
    record Text(String text, Position position) implements Span {}

    /** Text in a style. */
    record Styled(Style style, List<Span> content) implements Span {
        public Styled {
            content = List.copyOf(content);
        }

        @Override
        public Span withContent(List<Span> other) {
            return new Styled(style, other);
        }
    }

    /**
     * Text whose spaces do not break.
     *
     * @param exact whether each space and line end is kept too
     */
    record Spaced(boolean exact, List<Span> content) implements Span {
        public Spaced {
            content = List.copyOf(content);
        }

        @Override
        public Span withContent(List<Span> other) {
            return new Spaced(exact, other);
        }
    }

    /** Characters that the author would rather see as {@code alt} than as a substitute, where they cannot be shown. */
    record Alternative(List<Span> content, List<Span> alt) implements Span {
        public Alternative {
            content = List.copyOf(content);
            alt = List.copyOf(alt);
        }

        @Override
        public Span withContent(List<Span> other) {
            return new Alternative(other, alt);
        }
    }

    /**
     * A link.
     *
     * @param content its text: the author's, else the dialect's default
     * @param inferred whether the author gave no text, so that a label such as "Figure 2.1" may take its place
     */
    record Link(Destination destination, List<Span> content, Position position, boolean inferred) implements Span {
        public Link {
            content = List.copyOf(content);
        }

        public Link(Destination destination, List<Span> content, Position position) {
            this(destination, content, position, false);
        }

        @Override
        public Span withContent(List<Span> other) {
            return new Link(destination, other, position, inferred);
        }
    }

    /**
     * An invisible place. Alone in a paragraph, it marks the next element.
     *
     * @param names what a {@link Destination.Section} calls it
     * @param terms what a {@link Destination.Definition} calls it
     * @param listing its line in tables of contents, if it has one
     * @param id null until the book is resolved, and where an alias or a placement shows the place again
     */
    record Anchor(
            List<String> names,
            List<String> terms,
            @Nullable Listing listing,
            @Nullable String id) implements Span {
        public Anchor {
            names = List.copyOf(names);
            terms = List.copyOf(terms);
        }

        public Anchor(List<String> names, List<String> terms, @Nullable Listing listing) {
            this(names, terms, listing, null);
        }
    }

    /**
     * An invisible index entry: a term, then its subentries.
     *
     * @param id as that of an {@link Anchor}
     */
    record IndexEntry(
            List<String> terms, Position position, @Nullable String id, IndexTerms details) implements Span {
        public IndexEntry {
            terms = List.copyOf(terms);
        }

        public IndexEntry(List<String> terms, Position position) {
            this(terms, position, null, IndexTerms.PLAIN);
        }
    }

    /**
     * An invisible mark before a number that the document asked for.
     *
     * @param takesChapter whether, in a book, the chapter's number goes here
     */
    record NumberStart(boolean takesChapter) implements Span {}

    /** A word that podbind adds while it parses, in English. It is translated when the language is known. */
    record AddedWord(Text english) implements Span {
        @Override
        public List<Span> content() {
            return List.of(english);
        }
    }

    /** A marker for one or more works, not yet looked up. */
    record Citation(List<Cite> cites, Position position) implements Span {
        /** A work's identifier, and an annotation such as "pp. 3-5" that may be empty. */
        public record Cite(String id, String annotation) {}

        public Citation {
            cites = List.copyOf(cites);
        }
    }

    /** A footnote. */
    record Note(List<Span> content) implements Span {
        public Note {
            content = List.copyOf(content);
        }

        @Override
        public Span withContent(List<Span> other) {
            return new Note(other);
        }
    }

    /** A formula in LaTeX notation, not yet checked. The content is its alternative text, perhaps empty. */
    record Formula(String source, List<Span> content, Position position) implements Span {
        public Formula {
            content = List.copyOf(content);
        }

        @Override
        public Span withContent(List<Span> other) {
            return new Formula(source, other, position);
        }
    }

    /**
     * A picture, not yet read. The content is its alternative text, perhaps empty.
     *
     * @param reference a URL, or a path relative to the file of {@code position}
     * @param width null for its natural one
     */
    record Picture(
            String reference,
            List<Span> content,
            Position position,
            @Nullable Width width) implements Span {
        public Picture {
            content = List.copyOf(content);
        }

        public Picture(String reference, List<Span> content, Position position) {
            this(reference, content, position, null);
        }

        @Override
        public Span withContent(List<Span> other) {
            return new Picture(reference, other, position, width);
        }
    }
}
