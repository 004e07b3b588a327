package dev.podbind.internal.document;

import java.util.List;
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
        List<Element> body) {
    /**
     * What a document asks of a generated list.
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

    public Document(List<Element> body) {
        this(List.of(), List.of(), List.of(), "", AutoSection.NONE, AutoSection.NONE, body);
    }

    /** Returns the document with this subtitle, unless it has one, or a NAME section that says more than a name. */
    public Document withSummary(List<Span> summary) {
        NameLine line = NameLine.of(body);
        boolean has = !subtitle.isEmpty()
                || (line != null && Span.oneLine(Span.plain(line.whole())).contains(" "));
        return has ? this : new Document(title, summary, authors, language, contents, index, body);
    }

    public Document withBody(List<Element> other) {
        return new Document(title, subtitle, authors, language, contents, index, other);
    }

    public boolean isEmpty() {
        return title.isEmpty() && subtitle.isEmpty() && body.isEmpty();
    }
}
