package dev.podbind.internal.read.pod;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of PseudoPod's regions: a listing, a tip, a figure, a table and so on, with the title after its name. */
final class PseudoPodRegion extends OpenRegion {
    private static final List<String> CODE = List.of("programlisting", "screen");
    private static final List<String> QUOTATIONS = List.of("blockquote", "epigraph");
    private static final List<String> CAPTIONED = List.of("listing", "example", "figure", "table", "literal");

    /** What may stand between "table" or "figure" and the title. */
    private static final List<String> TYPES = List.of("html", "graphic", "picture", "pikchur", "ascii");

    private final String type;
    private final List<Span> title;
    private final List<Element> body = new ArrayList<>();
    private final List<Element> cellBody = new ArrayList<>();
    private final List<Element.Grid.Cell> cells = new ArrayList<>();
    private boolean inHead;
    private int row = -1;
    private int column = -1;
    private boolean inCell;

    PseudoPodRegion(PodParagraph begin, boolean titled, CodeReader codes) {
        super(begin.firstWord(), begin.position());
        PodParagraph rest = begin.afterFirstWord();
        boolean typed = titled && (is("table") || is("figure")) && TYPES.contains(rest.firstWord());
        type = typed ? rest.firstWord() : "";
        title = new ArrayList<>(titled ? codes.read(typed ? rest.afterFirstWord() : rest) : List.of());
    }

    static boolean isNamed(String name) {
        return CODE.contains(name)
                || QUOTATIONS.contains(name)
                || CAPTIONED.contains(name)
                || calloutKind(name) != null;
    }

    private static Block.Callout.@Nullable Kind calloutKind(String name) {
        return Element.Callout.kindOf(name.equals("notetip") ? "tip" : name.substring(name.startsWith(":") ? 1 : 0));
    }

    static boolean isCallout(String name) {
        return calloutKind(name) != null;
    }

    boolean is(String other) {
        return name().equals(other);
    }

    @Override
    boolean holdsData() {
        return false;
    }

    @Override
    boolean keepsLines() {
        return CODE.contains(name()) || type.equals("html");
    }

    @Override
    void text(PodParagraph paragraph, CodeReader codes) {
        List<Span> spans = codes.read(paragraph);
        List<Span> shown = spans.stream()
                .filter(span -> !isMark(span) && !Span.plain(List.of(span)).isBlank())
                .toList();
        if (shown.isEmpty()
                && body.isEmpty()
                && !inCell
                && !title.isEmpty()
                && spans.stream().noneMatch(Span.Note.class::isInstance)) {
            title.addAll(spans); // An anchor names the block, so references show its title.
        } else if (is("figure")
                && shown.size() == 1
                && shown.get(0) instanceof Span.Styled file
                && file.style() == Style.FILE_NAME) {
            spans.stream().filter(PseudoPodRegion::isMark).forEach(title::add);
            List<Span> alt = List.of(new Span.Text(Span.plain(title), paragraph.position()));
            add(new Element.Centred(
                    new Span.Picture(Span.oneLine(Span.plain(file.content())), alt, paragraph.position())));
        } else {
            add(new Element.Paragraph(is("literal") ? List.of(new Span.Spaced(true, spans)) : spans));
        }
    }

    private static boolean isMark(Span span) {
        return span instanceof Span.Anchor || span instanceof Span.IndexEntry;
    }

    /** Obeys {@code =headrow}, {@code =bodyrows}, {@code =row} or {@code =cell}. */
    void tableCommand(PodParagraph paragraph, CodeReader codes) {
        endCell();
        if (paragraph.command().equals("cell")) {
            row = Math.max(row, 0);
            Limits.TABLE_COLUMNS.check(++column + 1L, paragraph.position());
            Limits.TABLE_CELLS.check((row + 1L) * (column + 1), paragraph.position());
            inCell = true;
        } else if (paragraph.command().equals("row")) {
            row += row < 0 || column >= 0 ? 1 : 0;
            column = -1;
        } else {
            inHead = paragraph.command().equals("headrow");
        }
        if (!paragraph.content().isEmpty()) {
            add(new Element.Paragraph(codes.read(paragraph)));
        }
    }

    private void endCell() {
        if (inCell) {
            CellFormat format = new CellFormat(
                    1,
                    1,
                    inHead ? CellFormat.Role.COLUMN_HEADER : CellFormat.Role.DATA,
                    CellFormat.Horizontal.LEFT,
                    CellFormat.Vertical.TOP);
            cells.add(new Element.Grid.Cell(row, column, format, cellBody));
            cellBody.clear();
        }
        inCell = false;
    }

    /** Adds lines as this kind of block shows them. */
    void lines(String text, Position start, CodeReader codes) {
        if (type.equals("html")) {
            add(new Element.Region("html", List.of(new Element.Data(text, start)), start));
        } else if (is("literal")) {
            add(new Element.Paragraph(List.of(new Span.Spaced(true, codes.verbatim(text.stripIndent(), start)))));
        } else {
            boolean code = !is("screen") && !is("table") && !is("figure");
            add(new Element.Verbatim(
                    Block.Code.Kind.CODE,
                    code ? Element.Verbatim.UNKNOWN_LANGUAGE : Element.Verbatim.NO_LANGUAGE,
                    codes.verbatim(text, start)));
        }
    }

    @Override
    public void add(Element element) {
        (inCell ? cellBody : body).add(element);
    }

    @Override
    public List<Element> close() {
        endCell();
        if (!cells.isEmpty()) {
            body.add(new Element.Grid(cells));
        }
        Block.Callout.Kind callout = calloutKind(name());
        if (callout != null) {
            return List.of(new Element.Callout(callout, title, body));
        }
        if (is("epigraph")) {
            return List.of(epigraph());
        }
        List<Element> content = QUOTATIONS.contains(name()) ? List.of(new Element.Nested(body)) : body;
        if (title.isEmpty()) {
            return content;
        } else if (is("blockquote") || is("literal") || Span.plain(title).isBlank()) {
            return List.of(new Element.Captioned(title, !is("figure"), content));
        }
        Block.Figure.Kind kind = is("figure")
                ? Block.Figure.Kind.FIGURE
                : is("table") ? Block.Figure.Kind.TABLE : Block.Figure.Kind.LISTING;
        return List.of(Element.Captioned.of(kind, title, List.of(), content));
    }

    /** Its source is the title, or a last paragraph that starts with a dash. */
    private Element epigraph() {
        int last = body.size() - 1;
        if (title.isEmpty()
                && last > 0
                && body.get(last) instanceof Element.Paragraph line
                && !line.text().isEmpty()
                && line.text().get(0) instanceof Span.Text start
                && start.text().matches("(?s)(--|[—–]).*")) {
            List<Span> source = new ArrayList<>(line.text());
            source.set(0, new Span.Text(start.text().replaceFirst("^[-—–]+\\s*", ""), start.position()));
            return Element.Nested.epigraph(body.subList(0, last), source, position());
        }
        return Element.Nested.epigraph(body, title, position());
    }
}
