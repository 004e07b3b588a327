package dev.podbind.cover;

import dev.podbind.theme.Color;
import dev.podbind.theme.Theme;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The colours of a cover.
 *
 * @param ink for text on the ground
 * @param band the ground of the strip along the foot
 * @param bandInk for text on that strip
 */
public record Palette(Color ground, Color ink, Color accent, Color band, Color bandInk) {
    private static final Color CREAM = new Color(0xf8, 0xf3, 0xe6);
    private static final double LEAST_CONTRAST = 8;

    /** A colour whose parts differ by less is a grey. */
    private static final int LEAST_CHROMA = 24;

    private static final List<Palette> CHOICES = List.of(
            pair(rgb(0x16324f), rgb(0xf2b544)),
            pair(rgb(0x12403c), rgb(0xf0a868)),
            pair(rgb(0x642231), rgb(0xf2c57c)),
            pair(rgb(0x33285c), rgb(0x7fd6c2)),
            pair(rgb(0x26323f), rgb(0xf4845f)));

    /** The ground is the theme's accent. If that is black or grey, as in a theme for black ink, the title chooses one. */
    public static Palette of(Theme theme, String title) {
        Color themed = theme.colors().accent();
        int chroma = Math.max(themed.red(), Math.max(themed.green(), themed.blue()))
                - Math.min(themed.red(), Math.min(themed.green(), themed.blue()));
        if (chroma < LEAST_CHROMA) {
            return CHOICES.get(Math.floorMod(title.hashCode(), CHOICES.size()));
        }
        Color ground = themed.readableOn(Color.WHITE, LEAST_CONTRAST);
        return pair(
                ground,
                Collections.min(CHOICES, Comparator.comparingInt(choice -> distance(choice.ground, ground))).accent);
    }

    /** Returns one plain ground, to go with a picture. */
    public static Palette plain(Color ground) {
        Color ink = Color.WHITE.contrast(ground) >= Color.BLACK.contrast(ground) ? Color.WHITE : Color.BLACK;
        return new Palette(ground, ink, ink, ground, ink);
    }

    /** White letters are bare paper, which stays sharp even if the inks around them are out of register. */
    private static Palette pair(Color ground, Color accent) {
        return new Palette(ground, Color.WHITE, accent, CREAM, ground);
    }

    private static int distance(Color one, Color other) {
        return Math.abs(one.red() - other.red())
                + Math.abs(one.green() - other.green())
                + Math.abs(one.blue() - other.blue());
    }

    private static Color rgb(int rgb) {
        return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }
}
