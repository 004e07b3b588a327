package dev.podbind.internal.read.markdown;

import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.NameLine;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.read.source.PageName;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.NameHeadings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a document of a file's header and blocks: finds its title, and whether it is a manual page. */
final class Titles {
    /** As ronn has it, {@code brew(5) -- the settings}; or as pandoc has it, {@code BREW(5) Version 1 | The manual}. */
    private static final Pattern MANUAL_PAGE = Pattern.compile("([^\\s(]++)\\((\\w++)\\)(?: (?:--?|–|—) (.*)|.*)");

    private Titles() {}

    static Document document(Header header, List<Element> blocks, Source source, boolean placed) {
        List<Element> body = new ArrayList<>(blocks);
        Position start = new Position(source.name(), 1, 1);
        if (placed) {
            return new Document(Dialect.MARKDOWN, body);
        }
        List<Span> title = text(header.first("title"), start);
        int first = titleHeading(body);
        if (first >= 0) {
            Element.Heading heading = (Element.Heading) body.get(first);
            if (title.isEmpty() || Span.oneLine(Span.plain(heading.text())).equalsIgnoreCase(Span.plain(title))) {
                title = heading.text();
                body.remove(first);
            }
        }
        List<Span> subtitle = text(header.first("description", "subtitle"), start);
        String section = PageName.isSection(header.first("section")) ? header.first("section") : "";
        String name = "";
        Matcher page = MANUAL_PAGE.matcher(Span.oneLine(Span.plain(title)));
        if (page.matches() && PageName.isValid(page.group(1)) && PageName.isSection(page.group(2))) {
            name = page.group(1);
            section = page.group(2);
            subtitle = page.group(3) == null ? subtitle : text(page.group(3), start);
        } else if (!section.isEmpty() && PageName.isValid(Span.plain(title))) {
            name = Span.plain(title);
        }
        if (!name.isEmpty()) {
            // A header has the name in capitals by custom.
            name = name.equals(name.toUpperCase(Locale.ROOT)) ? name.toLowerCase(Locale.ROOT) : name;
            title = NameLine.of(body) == null ? text(name, start) : List.of();
        }
        return new Document(
                title,
                subtitle,
                header.all("author", "authors"),
                header.first("lang", "language"),
                Document.AutoSection.NONE,
                Document.AutoSection.NONE,
                fromLevelOne(section.isEmpty() ? body : ManualLists.of(body)),
                SourceFacts.of(Dialect.MARKDOWN).withPage(name, section));
    }

    /** Returns the index of the first heading, or -1 if that is NAME, or a lower one that follows text. */
    private static int titleHeading(List<Element> body) {
        boolean afterText = false;
        for (int i = 0; i < body.size(); i++) {
            if (body.get(i) instanceof Element.Heading heading) {
                boolean section = NameHeadings.matches(Span.oneLine(Span.plain(heading.text())))
                        || (afterText && heading.level() > 1);
                return section || Span.plain(heading.text()).isBlank() ? -1 : i;
            }
            afterText |= !(body.get(i) instanceof Element.Centred)
                    && !(body.get(i) instanceof Element.Paragraph paragraph
                            && Span.plain(paragraph.text()).isBlank());
        }
        return -1;
    }

    /** With the title gone, sections that were at level 2 are the top ones. */
    private static List<Element> fromLevelOne(List<Element> body) {
        int top = body.stream()
                .mapToInt(element -> element instanceof Element.Heading heading ? heading.level() : Integer.MAX_VALUE)
                .min()
                .orElse(1);
        if (top == 1 || top == Integer.MAX_VALUE) {
            return body;
        }
        return new TreeRewriter() {
            @Override
            public void heading(Element.Heading heading) {
                emit(Headings.of(Math.max(1, heading.level() - top + 1), heading.text(), heading.names()));
            }
        }.elements(body);
    }

    private static List<Span> text(String text, Position position) {
        return text.isEmpty() ? List.of() : List.of(new Span.Text(text, position));
    }
}
