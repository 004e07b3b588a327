package dev.podbind.cover;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Paragraphs in one style, cut where a line may end, which can be tried at any size and measure. */
final class Passage {
    private record Piece(String text, double width, double spaced) {}

    private static final double SIZE_STEP = 0.98;
    private static final int HALVINGS = 12;

    /** Evening out the lines of a longer paragraph may cost this much of the measure at most. */
    private static final double NARROWEST_PROSE = 0.92;

    private static final int LONGEST_DISPLAY = 5;

    private final Lettering lettering;
    private final Lettering.Style style;
    private final double leading;
    private final double paragraphGap;
    private final List<List<Piece>> paragraphs = new ArrayList<>();

    /** The leading and the gap between paragraphs are in ems. */
    Passage(Lettering lettering, Lettering.Style style, List<String> texts, double leading, double paragraphGap) {
        this.lettering = lettering;
        this.style = style;
        this.leading = leading;
        this.paragraphGap = paragraphGap;
        texts.stream().filter(text -> !text.isEmpty()).forEach(text -> paragraphs.add(pieces(text)));
    }

    /** Cuts text as in prose, and after the colons of {@code Tea::Pot}. */
    private List<Piece> pieces(String text) {
        List<Piece> pieces = new ArrayList<>();
        ULocale language = ULocale.forLocale(lettering.language());
        // A title in Japanese or Korean breaks only between phrases.
        BreakIterator breaks =
                BreakIterator.getLineInstance(paragraphGap > 0 ? language : language.setKeywordValue("lw", "phrase"));
        breaks.setText(text);
        for (int start = 0, end = breaks.next(); end != BreakIterator.DONE; start = end, end = breaks.next()) {
            for (String piece : text.substring(start, end).split("(?<=::)(?=.)", -1)) {
                pieces.add(
                        new Piece(piece, lettering.width(piece.stripTrailing(), style), lettering.width(piece, style)));
            }
        }
        return pieces;
    }

    /** Returns the text at the largest of these sizes at which it fits, if any. */
    Optional<TextBlock> fit(double largest, double smallest, double width, double height) {
        for (double size = largest; ; size = Math.max(smallest, size * SIZE_STEP)) {
            if (widestPiece() * size <= width && height(size, width) <= height) {
                return Optional.of(at(size, width));
            }
            if (size <= smallest) {
                return Optional.empty();
            }
        }
    }

    /** Returns as many lines as fit, with an ellipsis. A word that is too long is broken anywhere. */
    TextBlock cutShort(double size, double width, double height) {
        List<Piece> pieces = new ArrayList<>();
        double measure = width / size - 1;
        for (List<Piece> paragraph : paragraphs) {
            for (Piece piece : paragraph) {
                if (piece.width <= measure) {
                    pieces.add(piece);
                } else {
                    piece.text.codePoints().forEach(c -> pieces.addAll(pieces(Character.toString(c))));
                }
            }
        }
        List<String> lines = wrap(pieces, measure);
        int shown = Math.min(lines.size(), 1 + (int) ((height / size - 1) / leading));
        List<TextBlock.Line> kept = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            kept.add(new TextBlock.Line(
                    lines.get(i) + (i == shown - 1 && shown < lines.size() ? "…" : ""), i * leading));
        }
        return new TextBlock(lettering, style, size, kept);
    }

    /** Returns the least measure, in ems, in which the first paragraph takes at most so many lines. */
    double narrowest(int lines) {
        return paragraphs.isEmpty() ? 0 : narrowest(paragraphs.get(0), lines);
    }

    /** Breaks the lines so that they are about as long as each other. */
    TextBlock at(double size, double width) {
        List<TextBlock.Line> lines = new ArrayList<>();
        double y = 0;
        for (List<Piece> pieces : paragraphs) {
            double measure = width / size;
            int count = wrap(pieces, measure).size();
            double least = paragraphGap > 0 || count > LONGEST_DISPLAY ? NARROWEST_PROSE * measure : 0;
            for (String line : wrap(pieces, Math.min(measure, Math.max(least, narrowest(pieces, count))))) {
                lines.add(new TextBlock.Line(line, y));
                y += leading;
            }
            y += paragraphGap;
        }
        return new TextBlock(lettering, style, size, lines);
    }

    private double height(double size, double width) {
        int lines = paragraphs.stream()
                .mapToInt(pieces -> wrap(pieces, width / size).size())
                .sum();
        return lines == 0 ? 0 : size * (1 + (lines - 1) * leading + (paragraphs.size() - 1) * paragraphGap);
    }

    private double widestPiece() {
        return paragraphs.stream()
                .flatMap(List::stream)
                .mapToDouble(Piece::width)
                .max()
                .orElse(0);
    }

    private static double narrowest(List<Piece> pieces, int lines) {
        double low = pieces.stream().mapToDouble(Piece::width).max().orElse(0);
        double high = pieces.stream().mapToDouble(Piece::spaced).sum() + 0.01;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (wrap(pieces, middle).size() <= lines) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private static List<String> wrap(List<Piece> pieces, double measure) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        double used = 0;
        for (Piece piece : pieces) {
            if (!line.isEmpty() && used + piece.width > measure) {
                lines.add(line.toString().strip());
                line.setLength(0);
                used = 0;
            }
            line.append(piece.text);
            used += piece.spaced;
        }
        if (!line.isEmpty()) {
            lines.add(line.toString().strip());
        }
        return lines;
    }
}
