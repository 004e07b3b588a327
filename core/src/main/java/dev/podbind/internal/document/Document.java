package dev.podbind.internal.document;

import dev.podbind.Dialect;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One parsed file. What the author did not give is empty.
 *
 * @param title from {@code =TITLE}. A NAME section is not looked into: it stays in the body, as a heading and its text
 * @param contents what the document itself asks of the automatic table of contents
 * @param index the same for the index
 */
public record Document(
        List<Span> title,
        List<Span> subtitle,
        List<String> authors,
        String language,
        AutoSection contents,
        AutoSection index,
        List<Element> body,
        SourceFacts facts) {
    /**
     * What a document asks of a section that podbind can add, such as the index.
     *
     * @param wanted null if it says nothing
     * @param caption its own title for the list, or empty
     */
    public record AutoSection(@Nullable Boolean wanted, String caption) {
        public static final AutoSection NONE = new AutoSection(null, "");
    }

    public Document {
        title = List.copyOf(title);
        subtitle = List.copyOf(subtitle);
        authors = List.copyOf(authors);
        body = List.copyOf(body);
    }

    public Document(Dialect dialect, List<Element> body) {
        this(List.of(), List.of(), List.of(), "", AutoSection.NONE, AutoSection.NONE, body, SourceFacts.of(dialect));
    }

    /** Returns the document with this subtitle, unless it has one, or a NAME section that says more than a name. */
    public Document withSummary(List<Span> summary) {
        NameLine line = NameLine.of(body);
        boolean has = !subtitle.isEmpty()
                || (line != null && Span.oneLine(Span.plain(line.whole())).contains(" "));
        return has ? this : withText(title, summary, body);
    }

    public Document withBody(List<Element> other) {
        return withText(title, subtitle, other);
    }

    public Document withText(List<Span> otherTitle, List<Span> otherSubtitle, List<Element> otherBody) {
        return new Document(otherTitle, otherSubtitle, authors, language, contents, index, otherBody, facts);
    }

    public Document withAuthors(List<String> names) {
        return new Document(title, subtitle, names, language, contents, index, body, facts);
    }

    public Document withFacts(SourceFacts other) {
        return new Document(title, subtitle, authors, language, contents, index, body, other);
    }

    /** Returns all of its words, with a space after each piece of text. */
    public String plainText() {
        StringBuilder text = new StringBuilder(Span.plain(title) + " " + Span.plain(subtitle) + " ");
        forEachSpan(span -> {
            if (span instanceof Span.Text piece) {
                text.append(piece.text()).append(' ');
            }
        });
        return text.toString();
    }

    /** Visits each span of the body in reading order, and those inside it after it. */
    public void forEachSpan(Consumer<Span> visitor) {
        new TreeRewriter() {
            @Override
            protected Span span(Span span) {
                visitor.accept(span);
                return span;
            }
        }.elements(body);
    }

    public boolean isEmpty() {
        return title.isEmpty() && subtitle.isEmpty() && body.isEmpty();
    }
}
