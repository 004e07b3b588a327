package dev.podbind.theme;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A colour in sRGB, with each part from 0 to 255. */
public record Color(int red, int green, int blue) {
    public static final Color WHITE = new Color(255, 255, 255);
    public static final Color BLACK = new Color(0, 0, 0);

    private static final int STEPS = 50;

    /** Returns {@code #173f66}. */
    public String hex() {
        return "#" + HexFormat.of().toHexDigits((red << 16) | (green << 8) | blue, 6);
    }

    /** Returns this colour with a share of another in it, from 0 to 1. */
    public Color mixed(Color other, double share) {
        return new Color(
                mixed(red, other.red, share), mixed(green, other.green, share), mixed(blue, other.blue, share));
    }

    /** Returns the contrast as WCAG 2 defines it, from 1 to 21. */
    public double contrast(Color other) {
        return contrast(luminance(), other.luminance());
    }

    private static double contrast(double luminance, double other) {
        return (Math.max(luminance, other) + 0.05) / (Math.min(luminance, other) + 0.05);
    }

    /** Returns this colour, made as much lighter or darker as it takes to have this contrast on a ground. */
    public Color readableOn(Color ground, double contrast) {
        Color away = WHITE.contrast(ground) > BLACK.contrast(ground) ? WHITE : BLACK;
        // Brightening before whitening keeps the hue of a dark colour from washing out.
        int brightest = Math.max(1, Math.max(red, Math.max(green, blue)));
        Color vivid = away.equals(WHITE)
                ? new Color(red * 255 / brightest, green * 255 / brightest, blue * 255 / brightest).mixed(WHITE, 0.4)
                : this;
        double under = ground.luminance();
        for (int step = 0; step < 2 * STEPS; step++) {
            Color tried = step < STEPS
                    ? mixed(vivid, (double) step / STEPS)
                    : vivid.mixed(away, (double) (step - STEPS) / STEPS);
            if (contrast(tried.luminance(), under) >= contrast) {
                return tried;
            }
        }
        return away;
    }

    /** Returns the relative luminance, from 0 for black to 1 for white. */
    public double luminance() {
        return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    }

    /** Written out, since the first call of a record's own takes Java over 10 ms to link. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color color && red == color.red && green == color.green && blue == color.blue;
    }

    @Override
    public int hashCode() {
        return (red << 16) | (green << 8) | blue;
    }

    private static double linear(int part) {
        double value = part / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }

    private static int mixed(int one, int other, double share) {
        return (int) Math.round(one + (other - one) * share);
    }
}
