package dev.podbind.pdf.text;

import java.awt.Rectangle;
import java.util.List;

/** Draws the lines that a paragraph has on one page, as a single text object. */
public final class LinePainter {
    private final Canvas canvas;
    private final Pen pen;
    private final Ornaments ornaments;

    public LinePainter(Canvas canvas, int thinnestRule) {
        ornaments = new Ornaments(thinnestRule);
        this.canvas = canvas;
        this.pen = new Pen(canvas);
    }

    /**
     * Some lines of a paragraph.
     *
     * @param artifact whether they repeat others, as in a table's header, and so are no part of the structure
     */
    public record Passage(Paragraph paragraph, List<Line> lines, int measure, boolean artifact) {}

    /** Draws the lines with their upper left corner here. On a right-to-left page, they start at the right. */
    public void paint(Passage passage, int left, int top, boolean rightToLeftPage, PageNumbers pages) {
        LineSetter setter = new LineSetter(passage.paragraph, passage.measure, rightToLeftPage, pages);
        int y = top;
        for (Line line : passage.lines) {
            int baseline = y + line.baseline();
            for (Paragraph.Mark mark : passage.paragraph.marksIn(line)) {
                String id = mark.id();
                if (id != null) {
                    canvas.place(id, y);
                }
            }
            List<Piece> pieces = setter.set(line);
            line(passage, line, pieces, left, baseline);
            // A space keeps a reader of the tags from joining the last word of this line to the first of the next.
            boolean parts = line.ending() == Line.Ending.SPACE
                    || (line.ending() == Line.Ending.FORCED && passage.paragraph.style.keepsSpaces());
            if (parts && !pieces.isEmpty() && pen.isTagged() && !setter.hasTwoDirections()) {
                space(pieces.get(pieces.size() - 1));
            }
            links(pieces, left, baseline);
            y += line.height();
        }
        flush();
    }

    private void line(Passage passage, Line line, List<Piece> pieces, int left, int baseline) {
        int divided = line.ending() == Line.Ending.HYPHEN ? Math.max(0, pieces.size() - 2) : pieces.size();
        boolean spelt = false;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            ornaments.add(piece, left, baseline);
            if (piece.span.inset() instanceof Inset.Graphic graphic) {
                // The text so far comes first, so that a PDF without tags is still read in order.
                flush();
                canvas.graphic(
                        graphic, left + piece.x, baseline + graphic.depth() - graphic.height(), passage.artifact);
            } else if (piece.from < piece.to
                    && (piece.width > 0 || !drawn(piece).isEmpty())) {
                RunStyle style = piece.style;
                pen.moveTo(
                        left, piece.x, baseline - style.rise(), style.effects().contains(RunStyle.Effect.SLANT));
                if (!spelt) {
                    pen.tag(passage.artifact ? null : piece.span.tag());
                }
                if (i == divided && pen.isTagged()) {
                    // Copied and spoken text has no hyphen.
                    pen.tagAs(piece.span.tag(), drawn(piece));
                    spelt = true;
                }
                pen.colour(style.colour());
                style.typeface().draw(piece, pen);
            }
        }
    }

    private static String drawn(Piece piece) {
        StringBuilder text = new StringBuilder();
        piece.text
                .substring(piece.from, piece.to)
                .codePoints()
                .filter(Characters::isDrawn)
                .forEach(text::appendCodePoint);
        return text.toString();
    }

    private void space(Piece last) {
        if (last.style.typeface() instanceof PlainTypeface && last.from < last.to && last.width > 0) {
            Piece space = new Piece(last.span, " ", 0, 1, 0);
            space.x = last.x + last.width;
            last.style.typeface().draw(space, pen);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Two links to one place are still two.
    private void links(List<Piece> pieces, int left, int baseline) {
        for (int i = 0; i < pieces.size(); ) {
            Link link = pieces.get(i).span.link();
            int start = Integer.MAX_VALUE;
            int end = Integer.MIN_VALUE;
            for (; i < pieces.size() && pieces.get(i).span.link() == link; i++) {
                start = Math.min(start, pieces.get(i).x);
                end = Math.max(end, pieces.get(i).x + pieces.get(i).width);
            }
            if (link != null && end > start) {
                canvas.link(
                        link, new Rectangle(left + start, baseline - link.size() * 3 / 4, end - start, link.size()));
            }
        }
    }

    private void flush() {
        String operators = ornaments.take(canvas) + pen.take();
        if (!operators.isEmpty()) {
            canvas.draw(operators);
        }
    }
}
