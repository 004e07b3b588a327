package dev.podbind.internal.content.picture;

import dev.podbind.layout.Image;

/** The size of a grid of pixels. */
record Raster(int width, int height) {
    /** Pixels per inch of a file that does not say, as in CSS. */
    static final double USUAL_DENSITY = 96;

    private static final int MOST_PIXELS = 50_000_000;
    private static final int PIXELS_PER_SHAPE = 50;

    /** TeX cannot measure more than 16,383 points, and takes a pixel for a point if the file gives no density. */
    private static final int LONGEST_SIDE = 16_000;

    static Raster of(long width, long height) throws BadPicture {
        if (width <= 0 || height <= 0) {
            throw new BadPicture("it has no width or no height");
        }
        if (width > LONGEST_SIDE || height > LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw new BadPicture("its " + width + " x " + height + " pixels are past the limit of "
                    + MOST_PIXELS / 1_000_000 + " million in all or " + LONGEST_SIDE + " on a side");
        }
        return new Raster((int) width, (int) height);
    }

    /** Tells a density in pixels per inch from the placeholders, such as 1, that some programs write. */
    boolean isPlausible(double density) {
        return density >= 10 && density <= 10_000 && Math.max(width, height) * 72 / density <= LONGEST_SIDE;
    }

    ValidatedPicture at(double across, double down, Image.Type type, byte[] bytes) {
        return new ValidatedPicture(
                type, bytes, width * 72 / across, height * 72 / down, (long) width * height / PIXELS_PER_SHAPE);
    }
}
