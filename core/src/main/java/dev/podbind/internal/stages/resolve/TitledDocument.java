package dev.podbind.internal.stages.resolve;

import dev.podbind.Position;
import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.NameLine;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document with its title settled: the one given, else {@code =TITLE}, else NAME, else the file's name.
 *
 * @param titled whether the title is anything but the file's name
 * @param absorbedName whether the NAME section became the title, so that links to it lead to the start
 */
record TitledDocument(
        ChapterSource source,
        List<Span> title,
        List<Span> subtitle,
        boolean titled,
        boolean absorbedName,
        List<Element> body) {
    private static final int LONGEST_BARE_NAME = 60;

    /** A longer list of names would crowd the contents and the running heads. */
    private static final int LONGEST_LIST_AS_TITLE = 40;

    /** In a book, a chapter that has only its file's name is titled by the one heading that all its text stands under. */
    TitledDocument inBook(boolean book) {
        List<Element> top = book && !titled && !source.matter().isPreliminary()
                ? body.stream()
                        .filter(element -> element instanceof Element.Heading heading && heading.level() == 1)
                        .toList()
                : List.of();
        if (top.size() != 1
                || !(body.get(0) instanceof Element.Heading heading)
                || heading.level() != 1
                || !heading.names().isEmpty()) {
            return this;
        }
        String text = Span.oneLine(Span.plain(heading.text()));
        boolean module = source.page().section().length() > 1;
        // DESCRIPTION or "Methods" says nothing of the chapter, and a module is best known by its name.
        boolean telling =
                text.contains(" ") && text.chars().anyMatch(Character::isLowerCase) && !text.equals("API reference");
        return !telling || module
                ? this
                : new TitledDocument(source, heading.text(), subtitle, true, false, body.subList(1, body.size()));
    }

    /** Returns the names that the NAME section lists. */
    List<String> names() {
        NameLine line = NameLine.of(source.document().body());
        return line == null || !line.parted() ? List.of() : line.each();
    }

    static TitledDocument of(ChapterSource source, @Nullable String givenTitle, Medium medium) {
        Document document =
                medium.has(Medium.Trait.KEEPS_NAME_SECTION) ? ManualOrder.of(source.document()) : source.document();
        Position file = Position.of(source.file());
        List<Span> own = Span.plain(document.title()).isBlank() ? List.of() : document.title();
        String shown = own.isEmpty() ? source.page().name() : Span.oneLine(Span.plain(own));
        int repeated = givenTitle == null && document.facts().isRaku() ? openingHeading(document.body(), shown) : -1;
        if (repeated >= 0) {
            List<Element> rest = new ArrayList<>(document.body());
            Element.Heading heading = (Element.Heading) rest.get(repeated);
            rest.set(repeated, new Element.Paragraph(List.of(new Span.Anchor(List.of(shown), List.of(), null))));
            return new TitledDocument(
                    source, own.isEmpty() ? heading.text() : own, document.subtitle(), true, false, rest);
        } else if (givenTitle != null || !own.isEmpty()) {
            List<Span> title = givenTitle == null ? own : List.of(new Span.Text(givenTitle, file));
            return new TitledDocument(source, title, document.subtitle(), true, false, document.body());
        }
        List<Element> body = document.body();
        NameLine line = NameLine.of(body);
        String names = line == null ? "" : Span.oneLine(Span.plain(line.names()));
        if (line == null || names.isEmpty() || (!line.parted() && names.length() > LONGEST_BARE_NAME)) {
            return new TitledDocument(
                    source,
                    List.of(new Span.Text(source.page().name(), file)),
                    document.subtitle(),
                    false,
                    false,
                    body);
        }
        List<Element> rest = new ArrayList<>(body);
        List<Element> section = rest.subList(line.heading() + 1, line.end());
        section.removeIf(Element.Paragraph.class::isInstance);
        List<Span> summary = new ArrayList<>(line.summary());
        if (medium.has(Medium.Trait.KEEPS_NAME_SECTION)) {
            List<Span> whole = new ArrayList<>(line.whole());
            if (!line.parted() && !document.subtitle().isEmpty()) {
                whole.add(new Span.Text(" - ", file));
                whole.addAll(document.subtitle());
            }
            section.add(0, new Element.Paragraph(whole));
            return new TitledDocument(
                    source,
                    List.of(new Span.Text(names, file)),
                    List.of(new Span.Text(Span.plain(summary), file)),
                    true,
                    false,
                    rest);
        }
        List<Span> title = new ArrayList<>(line.names());
        List<String> each = line.each();
        if (each.size() > 1
                && names.length() > LONGEST_LIST_AS_TITLE
                && each.stream().noneMatch(name -> name.contains(" "))) {
            List<Span> list = new ArrayList<>(title);
            each.forEach(name -> list.add(new Span.IndexEntry(List.of(name), file)));
            section.add(0, new Element.Paragraph(list));
            title = new ArrayList<>(List.of(new Span.Text(
                    source.file().equals(Source.STANDARD_INPUT)
                            ? each.get(0)
                            : source.page().name(),
                    file)));
        }
        ((Element.Heading) rest.remove(line.heading()))
                .text().stream().filter(Span.IndexEntry.class::isInstance).forEach(title::add);
        if (line.parted() && !document.subtitle().isEmpty()) {
            summary.add(new Span.Text(". ", file));
        }
        summary.addAll(document.subtitle());
        return new TitledDocument(source, title, summary, true, true, rest);
    }

    /** Returns the index of the heading that opens the text and only repeats the title, or -1. */
    private static int openingHeading(List<Element> body, String title) {
        int at = 0;
        while (at < body.size() && body.get(at) instanceof Element.Region) {
            at++;
        }
        boolean repeats = at < body.size()
                && body.get(at) instanceof Element.Heading heading
                && heading.level() == 1
                && heading.names().isEmpty()
                && Span.oneLine(Span.plain(heading.text())).equals(title);
        return repeats ? at : -1;
    }
}
