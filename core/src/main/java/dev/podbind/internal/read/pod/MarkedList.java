package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.internal.Lines;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import java.util.List;
import java.util.function.Consumer;

/** A {@code :list} region, in which a line that starts with {@code *}, {@code 1.} or {@code =} is an item. */
final class MarkedList extends OpenRegion {
    static final String NAME = ":list";

    private final OpenList list;
    private int number;

    MarkedList(Position position, Consumer<Diagnostic> diagnostics) {
        super(NAME, position);
        list = new OpenList(position, true, diagnostics);
    }

    @Override
    void text(PodParagraph paragraph, CodeReader codes) {
        String text = paragraph.text();
        Position position = Lines.advance(paragraph.position(), text, paragraph.contentStart());
        for (int start = paragraph.contentStart(), end; start < text.length(); start = end) {
            int marker = markerLength(text, start);
            end = nextLine(text, start);
            // An item goes on in indented lines; other text, up to the next item.
            while (end < text.length()
                    && (marker > 0
                            ? PodParagraph.isSpace(text.charAt(end)) && text.charAt(start) != '='
                            : markerLength(text, end) == 0)) {
                end = nextLine(text, end);
            }
            String piece = text.substring(start, end);
            List<Span> spans = codes.read(new PodParagraph(piece, "", marker, position, 1));
            if (marker == 0) {
                add(new Element.Paragraph(spans));
            } else if (piece.charAt(0) == '=') {
                list.item(Block.ItemList.Kind.TERMS, spans, position);
            } else {
                boolean bullet = piece.charAt(0) == '*';
                list.item(
                        bullet ? Block.ItemList.Kind.BULLETS : Block.ItemList.Kind.NUMBERS,
                        bullet ? null : List.of(new Span.Text(++number + ".", position)),
                        position);
                add(new Element.Paragraph(spans));
            }
            position = Lines.advance(position, piece, piece.length());
        }
    }

    /** Returns the length of the item's marker with the space after it, or 0 if the line starts no item. */
    private static int markerLength(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        boolean marked = end + 1 < text.length()
                && (end > start ? "." : "*=").indexOf(text.charAt(end)) >= 0
                && (text.charAt(end + 1) == ' ' || text.charAt(end + 1) == '\t');
        return marked ? end + 2 - start : 0;
    }

    private static int nextLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end + 1;
    }

    @Override
    public void add(Element element) {
        list.add(element);
    }

    @Override
    public List<Element> close() {
        return list.close();
    }
}
