package dev.podbind.pdf.text;

import dev.podbind.pdf.text.ParagraphStyle.Alignment;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the lines of a paragraph into pieces, justifies them, and places them by Unicode's bidirectional algorithm. */
final class LineSetter {
    /** A line whose spaces would take more than this share of their stretch is left ragged, which is the lesser evil. */
    private static final double WIDEST = 9;

    /** Beyond this share of their stretch, spaces get help from the letters, up to so many ems after each. */
    private static final double LOOSE = 1.4;

    private static final double MOST_TRACKING = 0.014;

    private final Paragraph paragraph;
    private final ParagraphStyle style;
    private final int measure;
    private final PageNumbers pages;
    private final boolean fromTheRight;
    private final @Nullable Bidi bidi;

    /** On a right-to-left page, lines start at the right. */
    LineSetter(Paragraph paragraph, int measure, boolean rightToLeftPage, PageNumbers pages) {
        this.paragraph = paragraph;
        this.style = paragraph.style;
        this.measure = measure;
        this.pages = pages;
        this.fromTheRight = rightToLeftPage && !style.leftToRight();
        bidi = paragraph.directions(fromTheRight);
    }

    boolean hasTwoDirections() {
        return bidi != null;
    }

    /** Returns the pieces in reading order, each in its place. The part of a hyphenated word and its hyphen come last. */
    List<Piece> set(Line line) {
        List<Piece> pieces = cut(line);
        int start = line.start() == 0 ? style.indent() : 0;
        int room = measure + (line.end() == paragraph.text.length() ? style.lastLineOverhang() : 0);
        // Punctuation hangs where the line is known to start and end with it.
        if (bidi == null || fromTheRight == !bidi.baseIsLeftToRight()) {
            start -= paragraph.hangAtStart(line.start());
            room += paragraph.hangAtEnd(line.end(), line.ending());
        }
        Alignment alignment = line.ending() == Line.Ending.FORCED ? style.lastAlignment() : style.alignment();
        int slack = justify(pieces, room - start, alignment);
        start += alignment == Alignment.END ? slack : alignment == Alignment.CENTER ? slack / 2 : 0;
        Piece[] visual = pieces.toArray(new Piece[0]);
        if (bidi != null && visual.length > 0) {
            byte[] levels = new byte[visual.length];
            for (int i = 0; i < visual.length; i++) {
                levels[i] = visual[i].level;
            }
            Bidi.reorderVisually(levels, 0, visual, 0, visual.length);
        }
        int x = fromTheRight ? measure - start - width(pieces) : start;
        for (Piece piece : visual) {
            piece.x = x;
            x += piece.width;
        }
        return pieces;
    }

    /** Returns the room that is left. */
    private static int justify(List<Piece> pieces, int room, Alignment alignment) {
        int slack = room - width(pieces);
        long give = 0;
        for (Piece piece : pieces) {
            if (piece.span.inset() instanceof Inset.Leader leader && leader.elastic()) {
                piece.width = Math.max(0, piece.width + slack);
                return 0;
            }
            give += slack < 0 ? piece.shrink() : piece.stretch();
        }
        if (give == 0 || (slack >= 0 && (alignment != Alignment.JUSTIFY || slack > WIDEST * give))) {
            return slack;
        }
        // A page number may have more digits than were left room for.
        double ratio = Math.max(-1.5, (double) slack / give);
        if (ratio > LOOSE) {
            ratio = (slack - track(pieces, slack - LOOSE * give)) / give;
        }
        for (Piece piece : pieces) {
            piece.adjust(ratio);
        }
        return 0;
    }

    /** Spreads the letters of prose, by too little to be seen, and returns how much of the excess that has taken. */
    private static double track(List<Piece> pieces, double excess) {
        double most = 0;
        for (Piece piece : pieces) {
            most += piece.trackedLetters() * MOST_TRACKING * piece.style.size();
        }
        double share = most == 0 ? 0 : Math.min(1, excess / most);
        for (Piece piece : pieces) {
            piece.track(share * MOST_TRACKING * piece.style.size());
        }
        return share * most;
    }

    private static int width(List<Piece> pieces) {
        int width = 0;
        for (Piece piece : pieces) {
            width += piece.width;
        }
        return width;
    }

    private List<Piece> cut(Line line) {
        String text = paragraph.text;
        boolean hyphenated = line.ending() == Line.Ending.HYPHEN;
        int lastWord = hyphenated
                ? line.start() + text.substring(line.start(), line.end()).lastIndexOf(' ') + 1
                : -1;
        List<Piece> pieces = new ArrayList<>();
        for (int i = paragraph.spanAt(line.start()), at = line.start(); at < line.end(); ) {
            Span span = paragraph.spans.get(i);
            int limit = Math.min(span.end(), at < lastWord ? lastWord : line.end());
            int level = bidi == null ? 0 : bidi.getLevelAt(at);
            int end = bidi == null ? limit : at + 1;
            while (bidi != null && end < limit && bidi.getLevelAt(end) == level) {
                end++;
            }
            if (!Paragraph.isLeftOut(span, pages)) {
                pieces.add(piece(span, at, end, level));
            }
            at = end;
            i += at == span.end() ? 1 : 0;
        }
        if (hyphenated && !pieces.isEmpty()) {
            Piece last = pieces.get(pieces.size() - 1);
            pieces.add(new Piece(last.span, "-", 0, 1, last.level));
        }
        return pieces;
    }

    private Piece piece(Span span, int from, int to, int level) {
        Inset inset = span.inset();
        if (inset == null) {
            return new Piece(span, paragraph.text, from, to, level);
        } else if (inset instanceof Inset.PageNumber number) {
            String label = pages.of(number.id());
            // Like any number, it runs from left to right.
            return new Piece(span, label, 0, label.length(), level + level % 2);
        }
        Piece piece = new Piece(span, "", 0, 0, level);
        piece.width = Paragraph.width(inset, span.style(), pages);
        return piece;
    }
}
