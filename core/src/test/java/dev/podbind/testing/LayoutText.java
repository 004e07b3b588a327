package dev.podbind.testing;

import dev.podbind.internal.text.Runs;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import dev.podbind.layout.Style;
import dev.podbind.layout.Target;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a layout as short text that a person can check: the expected side of the fixtures. */
public final class LayoutText implements Block.Visitor {
    private final StringBuilder out = new StringBuilder();
    private String indent = "";

    private LayoutText() {}

    public static String of(Publication publication) {
        LayoutText text = new LayoutText();
        if (publication.titlePage() != null) {
            text.line("title page: " + of(publication.titlePage().title()) + " "
                    + publication.metadata().authors());
        }
        if (publication.contents() != null) {
            text.contents(publication.contents());
        }
        for (Chapter chapter : publication.chapters()) {
            if (chapter.part() != null) {
                text.line("part " + chapter.part().number() + ": "
                        + of(chapter.part().title()));
            }
            if (chapter.titled() || publication.book()) {
                text.line("chapter #" + chapter.id() + ": " + of(chapter.title())
                        + (chapter.subtitle().isEmpty() ? "" : " / " + of(chapter.subtitle())));
            }
            chapter.blocks().forEach(block -> block.accept(text));
        }
        if (publication.index() != null) {
            text.index(publication.index());
        }
        return text.out.toString();
    }

    /** Shows a no-break space as ~, a soft hyphen as ¬ and a break point as ¦. */
    public static String of(List<Inline> inlines) {
        return inlines.stream().map(LayoutText::of).collect(Collectors.joining());
    }

    private static String of(Inline inline) {
        if (inline instanceof Inline.Text run) {
            String text = run.text().replace('\u00a0', '~').replace('\u00ad', '¬');
            String traits = (run.styles().toString().replaceAll("[\\[\\],]", "") + " " + run.face())
                    .strip()
                    .toLowerCase(Locale.ROOT);
            return traits.isEmpty() ? text : "{" + traits + "|" + text + "}";
        } else if (inline instanceof Inline.Link link) {
            return "[" + of(link.content()) + "](" + of(link.target()) + ")";
        } else if (inline instanceof Inline.Anchor anchor) {
            return "<#" + anchor.id() + ">";
        } else if (inline instanceof Inline.IndexMark mark) {
            return "<index #" + mark.id() + ">";
        } else if (inline instanceof Inline.Note note) {
            return "^" + note.number() + "[" + of(note.content()) + "]";
        } else if (inline instanceof Inline.Formula formula) {
            return "$" + formula.tex() + "$";
        } else if (inline instanceof Inline.Picture picture) {
            return "<picture " + picture.alt() + ">";
        }
        return inline instanceof Inline.BreakPoint ? "¦" : "⏎";
    }

    private static String of(Target target) {
        if (target instanceof Target.Page page) {
            return page.page().name() + "." + page.page().section();
        }
        return target instanceof Target.Url url ? url.url() : "#" + ((Target.Internal) target).id();
    }

    private void line(String text) {
        out.append((indent + text).stripTrailing()).append('\n');
    }

    private void inside(String head, Runnable body) {
        line(head);
        indent += "  ";
        body.run();
        indent = indent.substring(2);
    }

    private void inside(String head, List<Block> body) {
        inside(head, () -> body.forEach(block -> block.accept(this)));
    }

    @Override
    public void heading(Block.Heading heading) {
        line("h" + heading.level() + (heading.depth() == heading.level() ? "" : " at depth " + heading.depth()) + " #"
                + heading.id() + ": " + of(heading.text()));
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        line((paragraph.role() == Block.Paragraph.Role.PLAIN
                        ? ""
                        : paragraph.role().name().toLowerCase(Locale.ROOT) + ": ")
                + of(paragraph.text()));
    }

    @Override
    public void code(Block.Code code) {
        line("code");
        for (Block.Code.Line line : code.lines()) {
            line((line.marked() ? "> " : "| ")
                    + of(Runs.map(
                            line.text(),
                            (run, plain) -> plain.add(new Inline.Text(
                                    run.text(), run.styles().without(Style.CODE), run.face(), run.token())))));
        }
    }

    @Override
    public void list(Block.ItemList list) {
        inside(
                list.kind().name().toLowerCase(Locale.ROOT) + " " + list.indent(),
                () -> list.items().forEach(item -> inside(of(item.label()) + ":", item.body())));
    }

    @Override
    public void callout(Block.Callout callout) {
        inside(("callout " + callout.kind() + " " + of(callout.title())).strip(), callout.body());
    }

    @Override
    public void quote(Block.Quote quote) {
        inside((quote.epigraph() ? "epigraph " : "quote ") + quote.indent(), quote.body());
    }

    @Override
    public void table(Block.Table table) {
        inside("table " + table.widths() + ", " + table.headerRows() + " header rows", () -> {
            for (int row = 0; row < table.rows().size(); row++) {
                for (Block.Table.Cell cell : table.rows().get(row)) {
                    String span =
                            cell.format().columnSpan() + "x" + cell.format().rowSpan();
                    inside(row + "," + cell.column() + (span.equals("1x1") ? "" : " " + span) + ":", cell.body());
                }
            }
        });
    }

    @Override
    public void figure(Block.Figure figure) {
        inside("figure: " + of(figure.caption()), figure.body());
    }

    @Override
    public void display(Block.Display display) {
        line("display: " + of(display.content()));
    }

    @Override
    public void marks(Block.Marks marks) {
        line("marks: " + of(marks.marks()));
    }

    @Override
    public void raw(Block.Raw raw) {
        line("raw: " + raw.text().replace("\n", "⏎"));
    }

    @Override
    public void contents(Contents contents) {
        inside("contents", () -> entries(contents.entries()));
    }

    private void entries(List<Contents.Entry> entries) {
        entries.forEach(
                entry -> inside((entry.number() + " " + of(entry.text())).strip(), () -> entries(entry.children())));
    }

    @Override
    public void index(Index index) {
        inside("index", () -> index.groups().forEach(group -> inside(of(group.label()), () -> terms(group.entries()))));
    }

    private void terms(List<Index.Entry> entries) {
        for (Index.Entry entry : entries) {
            String places =
                    entry.places().stream().map(place -> " #" + place.id()).collect(Collectors.joining());
            inside(of(entry.term().text()) + places, () -> terms(entry.subentries()));
        }
    }
}
