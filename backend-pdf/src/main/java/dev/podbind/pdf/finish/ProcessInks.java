package dev.podbind.pdf.finish;

import dev.podbind.pdf.design.Greys;
import dev.podbind.pdf.design.Printer;
import java.io.IOException;
import java.util.Arrays;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/**
 * Separates sRGB into cyan, magenta, yellow and black, within the limit of ink. The profile only tells the colour of given
 * inks, so the inks are searched for at the points of a grid, and other colours lie between those.
 */
final class ProcessInks implements Inks {
    private static final int CELLS = 16;
    private static final int BLACK = 3;
    private static final int SWEEPS = 16;
    private static final double PROBE = 0.02;
    private static final double NEARLY_GREY = 0.06;

    /** It leaves room for rounding to 8 bits. */
    static final double MOST = Printer.MOST_INK - 0.02;

    /** The luminance of the darkest print within the limit, to which black is raised so that shadows keep their detail. */
    private static final double DARKEST = 0.003;

    /** From linear sRGB to XYZ, as shares of the white D50. */
    private static final double[][] TO_XYZ = {
        {0.4523, 0.3993, 0.1484}, {0.2225, 0.7169, 0.0606}, {0.0169, 0.1177, 0.8654}
    };

    private final PressProfile profile = new PressProfile();
    private final double[] @Nullable [] grid = new double[(CELLS + 1) * (CELLS + 1) * (CELLS + 1)][];

    ProcessInks() throws IOException {}

    @Override
    public COSName space() {
        return COSName.DEVICECMYK;
    }

    @Override
    public int count() {
        return 4;
    }

    @Override
    public void mix(double red, double green, double blue, boolean lineArt, double[] amounts) {
        Arrays.fill(amounts, 0);
        double chroma = Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
        // Near grey, black alone takes over by degrees: a sudden change would show as blotches.
        double coloured = lineArt ? Math.min(1, chroma / NEARLY_GREY) : 1;
        amounts[BLACK] = (1 - coloured) * (1 - Math.min(1, Greys.lightness(red, green, blue)));
        if (coloured == 0) {
            return;
        }
        int r = Math.min(CELLS - 1, (int) (red * CELLS));
        int g = Math.min(CELLS - 1, (int) (green * CELLS));
        int b = Math.min(CELLS - 1, (int) (blue * CELLS));
        for (int corner = 0; corner < 8; corner++) {
            int x = r + (corner & 1);
            int y = g + ((corner >> 1) & 1);
            int z = b + (corner >> 2);
            double weight = (1 - Math.abs(red * CELLS - x))
                    * (1 - Math.abs(green * CELLS - y))
                    * (1 - Math.abs(blue * CELLS - z));
            double[] inks = node(x, y, z);
            for (int ink = 0; ink < amounts.length; ink++) {
                amounts[ink] += coloured * weight * inks[ink];
            }
        }
    }

    private double[] node(int x, int y, int z) {
        int index = (x * (CELLS + 1) + y) * (CELLS + 1) + z;
        double[] inks = grid[index];
        if (inks == null) {
            inks = x + y + z == 3 * CELLS
                    ? new double[4]
                    : search(new double[] {(double) x / CELLS, (double) y / CELLS, (double) z / CELLS});
            grid[index] = inks;
        }
        return inks;
    }

    /** Black takes the place of the grey in a colour, and takes more of it until the sum is within the limit. */
    private double[] search(double[] rgb) {
        double[] wanted = lab(rgb);
        double grey = 1 - Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
        double[] inks = {1 - rgb[0] - grey, 1 - rgb[1] - grey, 1 - rgb[2] - grey, StrictMath.pow(grey, 1.5)};
        approach(wanted, inks);
        while (inks[0] + inks[1] + inks[2] + inks[BLACK] > MOST && inks[BLACK] < Math.min(1, grey + 0.1)) {
            inks[BLACK] = Math.min(1, inks[BLACK] + PROBE);
            approach(wanted, inks);
        }
        limit(inks);
        return inks;
    }

    /** Takes away as much of the three colours as the limit asks. */
    static void limit(double[] inks) {
        double colours = inks[0] + inks[1] + inks[2];
        if (colours + inks[BLACK] > MOST) {
            for (int ink = 0; ink < BLACK; ink++) {
                inks[ink] *= (MOST - inks[BLACK]) / colours;
            }
        }
    }

    /** Moves each coloured ink in turn to where the print comes nearest. */
    private void approach(double[] wanted, double[] inks) {
        for (int turn = 0; turn < SWEEPS * BLACK; turn++) {
            int ink = turn % BLACK;
            double amount = inks[ink];
            double probe = amount > 0.5 ? -PROBE : PROBE;
            double[] here = profile.lab(inks);
            inks[ink] += probe;
            double[] there = profile.lab(inks);
            double along = 0;
            double length = 1e-6;
            for (int i = 0; i < 3; i++) {
                along += (wanted[i] - here[i]) * (there[i] - here[i]);
                length += (there[i] - here[i]) * (there[i] - here[i]);
            }
            inks[ink] = Math.max(0, Math.min(1, amount + probe * along / length));
        }
    }

    private static double[] lab(double[] rgb) {
        double[] roots = new double[3];
        for (int row = 0; row < 3; row++) {
            double share = 0;
            for (int i = 0; i < 3; i++) {
                share += TO_XYZ[row][i]
                        * (rgb[i] <= 0.04045 ? rgb[i] / 12.92 : StrictMath.pow((rgb[i] + 0.055) / 1.055, 2.4));
            }
            double raised = DARKEST + (1 - DARKEST) * share;
            roots[row] = raised > 0.008856 ? StrictMath.cbrt(raised) : 7.787 * raised + 16 / 116.0;
        }
        return new double[] {116 * roots[1] - 16, 500 * (roots[0] - roots[1]), 200 * (roots[1] - roots[2])};
    }
}
