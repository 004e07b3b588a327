package dev.podbind.pdf.cover;

import dev.podbind.cover.CoverDesign;
import dev.podbind.cover.GlyphRun;
import dev.podbind.cover.Surface;
import dev.podbind.theme.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** An ISBN as EAN-13, in black on a white box, with the number above it and its digits below. */
final class Barcode {
    /** Bars are a whole number of these wide, so that they fall on the dots of a press of 300 dpi or a multiple. */
    private static final double DOT = 72.0 / 300;

    /** In modules, as all widths of the code are. */
    private static final int LEFT_QUIET_ZONE = 11;

    private static final int RIGHT_QUIET_ZONE = 7;
    private static final int BARS = 95;
    private static final int DIGIT = 7;
    private static final int FIRST_HALF = 3;
    private static final int SECOND_HALF = 50;

    /** The modules of each digit in the second half. The first half has them inverted, or in reverse. */
    private static final List<Integer> CODES = List.of(
            0b1110010, 0b1100110, 0b1101100, 0b1000010, 0b1011100, 0b1001110, 0b1010000, 0b1000100, 0b1001000,
            0b1110100);

    /** The leading 9 of every ISBN has no bars: it shows in which digits of the first half are in reverse. */
    private static final Set<Integer> REVERSED = Set.of(2, 3, 5);

    private Barcode() {}

    static void draw(Isbn isbn, Rectangle2D box, Surface surface, CoverDesign design) throws IOException {
        double module = DOT * Math.floor(box.getWidth() / (LEFT_QUIET_ZONE + BARS + RIGHT_QUIET_ZONE + 2) / DOT);
        double left = box.getCenterX() - module * (BARS - LEFT_QUIET_ZONE + RIGHT_QUIET_ZONE) / 2;
        double top = box.getY() + 14 * module;
        double bottom = box.getMaxY() - 13 * module;
        surface.fill(box, Color.WHITE);

        boolean[] black = modules(isbn.digits());
        Path2D bars = new Path2D.Double();
        for (int start = 0, end; start < black.length; start = end) {
            end = start + 1;
            while (end < black.length && black[end] == black[start]) {
                end++;
            }
            boolean guard =
                    start < FIRST_HALF || start >= BARS - 3 || (start >= SECOND_HALF - 5 && start < SECOND_HALF);
            if (black[start]) {
                bars.append(
                        new Rectangle2D.Double(
                                left + start * module,
                                top,
                                (end - start) * module,
                                bottom - top + (guard ? 5 * module : 0)),
                        false);
            }
        }
        surface.fill(bars, Color.BLACK);

        centred(
                design.smallPrint("ISBN " + isbn.text()),
                left + module * BARS / 2,
                top - 3 * module,
                8 * module,
                surface);
        for (int i = 0; i < isbn.digits().length(); i++) {

            centred(
                    design.smallPrint(isbn.digits().substring(i, i + 1)),
                    left + module * (start(i) + DIGIT / 2.0),
                    bottom + 8.5 * module,
                    11 * module,
                    surface);
        }
    }

    private static boolean[] modules(String digits) {
        boolean[] black = new boolean[BARS];
        for (int guard : List.of(0, SECOND_HALF - 4, BARS - 3)) {
            black[guard] = true;
            black[guard + 2] = true;
        }
        for (int i = 1; i < digits.length(); i++) {
            int code = CODES.get(digits.charAt(i) - '0');
            boolean reversed = REVERSED.contains(i);
            for (int module = 0; module < DIGIT; module++) {
                boolean set = ((code >> (reversed ? module : DIGIT - 1 - module)) & 1) == 1;
                black[start(i) + module] = (i > 6 || reversed) == set;
            }
        }
        return black;
    }

    /** Returns the module at which a digit starts. The first stands in the quiet zone. */
    private static int start(int digit) {
        return digit == 0
                ? -DIGIT - 1
                : digit <= 6 ? FIRST_HALF + DIGIT * (digit - 1) : SECOND_HALF + DIGIT * (digit - 7);
    }

    private static void centred(List<GlyphRun> line, double middle, double baseline, double size, Surface surface)
            throws IOException {
        double x = middle
                - size * line.stream().mapToDouble(run -> run.shaped().width()).sum() / 2;
        for (GlyphRun run : line) {
            surface.write(run, new AffineTransform(size, 0, 0, size, x, baseline), Color.BLACK);
            x += size * run.shaped().width();
        }
    }
}
