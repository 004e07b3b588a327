package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What only a PseudoPod file has: a title, authors, and the sections that it includes. */
final class PseudoPodChapter {
    private final Reader.@Nullable Context context;
    private final Consumer<Diagnostic> diagnostics;
    private final Set<String> included = new HashSet<>();
    private final List<String> authors = new ArrayList<>();
    private List<Span> title = List.of();
    private SourceFacts.ChapterMark mark = SourceFacts.ChapterMark.NONE;
    private long includedCharacters;

    /** Without a context, the file includes nothing. */
    PseudoPodChapter(Source source, Reader.@Nullable Context context, Consumer<Diagnostic> diagnostics) {
        this.context = context;
        this.diagnostics = diagnostics;
        included.add(source.name());
    }

    /** Takes the first {@code =head0} as the title, and says whether this was it. A star marks a chapter without a number. */
    boolean takeTitle(PodParagraph heading, CodeReader codes) {
        if (!title.isEmpty()) {
            return false;
        }
        boolean starred = heading.content().startsWith("*");
        mark = starred ? SourceFacts.ChapterMark.UNNUMBERED : SourceFacts.ChapterMark.NUMBERED;
        int start = heading.contentStart() + (starred ? 1 : 0);
        title = codes.read(new PodParagraph(heading.text(), heading.command(), start, heading.position(), 1));
        return true;
    }

    /** Returns the line that shows the author. */
    Element author(List<Span> name) {
        authors.add(Span.oneLine(Span.plain(name)));
        return new Element.Paragraph(List.of(new Span.Styled(Style.ITALIC, name)));
    }

    /** Returns the section that the paragraph includes, or null if it is a link like any other. */
    @Nullable
    Source section(PodParagraph paragraph) {
        String name = title.isEmpty() ? null : PseudoPodCodes.nameAlone(paragraph.text(), 'L');
        if (name == null || context == null) {
            return null;
        }
        Resources resources = context.resources();
        String path = resources.section(name, paragraph.position());
        try {
            Source source = path == null ? null : resources.text(path, paragraph.position());
            if (source == null || !included.add(source.name())) {
                return null;
            }
            includedCharacters += source.text().length();
            Limits.EXPANSION.check(includedCharacters, paragraph.position());
            context.noteInclusion(source);
            return source;
        } catch (Resources.Unavailable unavailable) {
            diagnostics.accept(DiagnosticCode.PLACEMENT.warning(
                    paragraph.position(), "cannot place " + path + ": " + unavailable.getMessage()));
            return null;
        }
    }

    /** Moves each anchor that follows a heading into it, so that references lead to the heading itself. */
    Document document(Document parsed) {
        List<Element> body = new ArrayList<>();
        for (Element element : parsed.body()) {
            int last = body.size() - 1;
            if (element instanceof Element.Paragraph paragraph
                    && paragraph.text().size() == 1
                    && paragraph.text().get(0) instanceof Span.Anchor
                    && last >= 0
                    && body.get(last) instanceof Element.Heading heading) {
                List<Span> text = new ArrayList<>(heading.text());
                text.addAll(paragraph.text());
                body.set(last, heading.withText(text));
            } else {
                body.add(element);
            }
        }
        return parsed.withText(title, parsed.subtitle(), body)
                .withAuthors(authors)
                .withFacts(parsed.facts().withChapter(mark));
    }
}
