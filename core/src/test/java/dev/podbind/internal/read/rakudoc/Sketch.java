package dev.podbind.internal.read.rakudoc;

import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.Subject;
import dev.podbind.layout.CellFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a document tree as short indented lines, for fixtures to compare with. */
final class Sketch implements Element.Visitor {
    private final StringBuilder out = new StringBuilder();
    private String indent = "";

    static String of(Document document) {
        Sketch sketch = new Sketch();
        sketch.fact("title", text(document.title()));
        sketch.fact("subtitle", text(document.subtitle()));
        sketch.fact("authors", String.join("; ", document.authors()));
        sketch.fact("language", document.language());
        sketch.fact("auto-toc", wish(document.contents()));
        sketch.fact("auto-index", wish(document.index()));
        document.body().forEach(element -> element.accept(sketch));
        return sketch.out.toString();
    }

    private static String wish(Document.AutoSection wish) {
        return wish.wanted() == null ? "" : wish.wanted() + " " + wish.caption();
    }

    private void fact(String name, String value) {
        if (!value.isEmpty()) {
            line(name + ": " + value);
        }
    }

    @Override
    public void heading(Element.Heading heading) {
        Listing usual = new Listing(
                List.of(Listing.MAIN),
                heading.level(),
                heading.text().stream()
                        .filter(span -> !(span instanceof Span.IndexEntry)
                                || heading.listing() == null
                                || heading.listing().text().contains(span))
                        .toList());
        String listed = usual.equals(heading.listing())
                ? ""
                : heading.listing() == null ? " unlisted" : listing(heading.listing());
        line("h" + heading.level() + " " + text(heading.text()) + names(" #", heading.names()) + listed);
    }

    @Override
    public void paragraph(Element.Paragraph paragraph) {
        line(text(paragraph.text()));
    }

    @Override
    public void verbatim(Element.Verbatim verbatim) {
        line(lower(verbatim.kind()) + " " + verbatim.language());
        spans(verbatim.text()).lines().forEach(text -> line("  |" + text));
    }

    @Override
    public void items(Element.Items items) {
        line(lower(items.kind()));
        for (Element.Items.Item item : items.items()) {
            holding("- " + (item.label() == null ? "*" : text(item.label())), item.body());
        }
    }

    @Override
    public void callout(Element.Callout callout) {
        holding((callout.kind() + " " + Span.plain(callout.title())).strip(), callout.body());
    }

    @Override
    public void nested(Element.Nested nested) {
        holding("nested", nested.body());
    }

    @Override
    public void grid(Element.Grid grid) {
        for (Element.Grid.Cell cell : grid.cells()) {
            CellFormat format = cell.format();
            String traits = Stream.of(format.role(), format.horizontal(), format.vertical())
                    .map(Sketch::lower)
                    .filter(word -> !List.of("data", "left", "top").contains(word))
                    .map(word -> " " + word)
                    .collect(Collectors.joining());
            String span = format.columnSpan() * format.rowSpan() == 1
                    ? ""
                    : " " + format.columnSpan() + "x" + format.rowSpan();
            holding("cell " + cell.row() + "," + cell.column() + span + traits + ":", cell.body());
        }
    }

    @Override
    public void captioned(Element.Captioned captioned) {
        Subject subject = captioned.subject();
        List<Span> caption = new ArrayList<>(
                subject == null || subject.number() == null
                        ? List.of()
                        : subject.number().before(captioned.caption()));
        caption.addAll(captioned.caption());
        if (subject != null) {
            Span.Anchor anchor = subject.anchor();
            paragraph(new Element.Paragraph(List.of(new Span.Anchor(
                    anchor.names(),
                    List.of(),
                    anchor.listing() == null ? null : anchor.listing().withText(caption)))));
        }
        holding("caption " + (captioned.captionAbove() ? "above " : "below ") + text(caption) + ":", captioned.body());
    }

    @Override
    public void conditional(Element.Conditional conditional) {
        holding("if " + new TreeSet<>(conditional.anyOf()), conditional.body());
        holding("else", conditional.otherwise());
    }

    @Override
    public void centred(Element.Centred centred) {
        line("centred " + span(centred.content()));
    }

    @Override
    public void region(Element.Region region) {
        holding("region " + region.format(), region.body());
    }

    @Override
    public void data(Element.Data data) {
        line("data " + data.text());
    }

    @Override
    public void placedContents(Element.PlacedContents contents) {
        line("contents " + contents.table() + " " + new TreeSet<>(contents.levels()));
    }

    @Override
    public void placedIndex(Element.PlacedIndex index) {
        line("index " + index.depth());
    }

    @Override
    public void placedReferences(Element.PlacedReferences references) {
        line("references " + references.selectors());
    }

    @Override
    public void bibliography(Element.Bibliography bibliography) {
        line("bibliography of " + bibliography.data().size());
    }

    private void holding(String head, List<Element> body) {
        if (body.size() == 1 && body.get(0) instanceof Element.Paragraph only) {
            line(head + " " + text(only.text()));
            return;
        }
        line(head);
        String outer = indent;
        indent += "  ";
        body.forEach(element -> element.accept(this));
        indent = outer;
    }

    private void line(String text) {
        out.append((indent + text).stripTrailing()).append('\n');
    }

    private static String text(List<Span> spans) {
        return Span.oneLine(spans(spans));
    }

    private static String spans(List<Span> spans) {
        return spans.stream().map(Sketch::span).collect(Collectors.joining());
    }

    private static String span(Span span) {
        String content = spans(span.content());
        if (span instanceof Span.Text text) {
            return text.text();
        } else if (span instanceof Span.Styled styled) {
            return lower(styled.style()) + "{" + content + "}";
        } else if (span instanceof Span.Spaced) {
            return "spaced{" + content.replace(' ', '_').replace('\n', '/') + "}";
        } else if (span instanceof Span.Alternative alternative) {
            return "either{" + content + "|" + spans(alternative.alt()) + "}";
        } else if (span instanceof Span.Link link) {
            return "link{" + content + " -> " + link.destination().toString().replaceAll("(?<=\\[|, )\\w+=", "") + "}";
        } else if (span instanceof Span.Anchor anchor) {
            String listed = anchor.listing() == null ? "" : listing(anchor.listing());
            return "anchor{" + (names(" #", anchor.names()) + names(" defn:", anchor.terms()) + listed).strip() + "}";
        } else if (span instanceof Span.IndexEntry entry) {
            return "index{" + String.join(" > ", entry.terms()) + "}";
        } else if (span instanceof Span.AddedWord word) {
            return word.english().text();
        } else if (span instanceof Span.NumberStart) {
            return "";
        } else if (span instanceof Span.Citation marker) {
            return marker.cites().stream()
                    .map(cite -> (cite.id() + " @ " + cite.annotation()).strip())
                    .collect(Collectors.joining(" / ", "cite{", "}"));
        } else if (span instanceof Span.Formula formula) {
            return "formula{" + formula.source() + (content.isEmpty() ? "" : " alt " + content) + "}";
        } else if (span instanceof Span.Picture picture) {
            return "picture{" + picture.reference() + (content.isEmpty() ? "" : " alt " + content) + "}";
        }
        return "note{" + content + "}";
    }

    private static String names(String sign, List<String> names) {
        return names.stream().distinct().map(name -> sign + name).collect(Collectors.joining());
    }

    private static String listing(Listing listing) {
        return " in " + listing.tables() + " at " + listing.level() + " as " + text(listing.text())
                + (listing.requested() ? " (requested)" : "");
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
