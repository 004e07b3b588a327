package dev.podbind.epub;

import dev.podbind.cover.GlyphRun;
import dev.podbind.cover.Surface;
import dev.podbind.theme.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** A cover as a PNG with a palette, which is a third of the work and of the size of one in full colour. */
final class CoverPng implements Surface {
    private static final int MOST_COLOURS = 256;

    /** The edge of a shape has this many steps, so that all mixtures of a cover's few colours fit the palette. */
    private static final int STEPS = 12;

    /** Each row starts with the number of its filter, which stays 0. */
    private static final int ROW = 1 + Cover.WIDTH;

    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte PALETTE_COLOUR_TYPE = 3;

    private final byte[] rows = new byte[ROW * Cover.HEIGHT];
    private final List<Color> colours = new ArrayList<>();
    private final Map<Color, Integer> indexes = new HashMap<>();

    CoverPng(Color ground) {
        index(ground);
    }

    @Override
    public void write(GlyphRun run, AffineTransform place, Color colour) {
        fill(place.createTransformedShape(run.outline()), colour);
    }

    @Override
    public void fill(Shape shape, Color colour) {
        // The class Rectangle would load Java's native libraries.
        Rectangle2D box = shape.getBounds2D();
        int left = Math.max(0, (int) box.getMinX());
        int top = Math.max(0, (int) box.getMinY());
        int width = Math.min(Cover.WIDTH, (int) Math.ceil(box.getMaxX())) - left;
        int height = Math.min(Cover.HEIGHT, (int) Math.ceil(box.getMaxY())) - top;
        if (width <= 0 || height <= 0) {
            return;
        }
        Rasterizer rasterizer = new Rasterizer(width + 1, height);
        rasterizer.fill(shape, AffineTransform.getTranslateInstance(-left, -top));
        byte solid = index(colour);
        for (int y = 0; y < height; y++) {
            float[] covered = rasterizer.row(y);
            for (int x = 0, at = (top + y) * ROW + 1 + left; x < width; x++, at++) {
                int step = (int) (covered[x] * STEPS + 0.5f);
                if (step == STEPS) {
                    rows[at] = solid;
                } else if (step > 0) {
                    rows[at] = index(colours.get(rows[at] & 0xff).mixed(colour, (double) step / STEPS));
                }
            }
        }
    }

    /** When the palette is full, the colour that is nearest in lightness stands in. */
    private byte index(Color colour) {
        Integer index = indexes.get(colour);
        if (index == null) {
            if (colours.size() < MOST_COLOURS) {
                colours.add(colour);
            }
            index = colours.contains(colour)
                    ? colours.size() - 1
                    : colours.indexOf(Collections.min(colours, Comparator.comparingDouble(colour::contrast)));
            indexes.put(colour, index);
        }
        return index.byteValue();
    }

    byte[] encoded() throws IOException {
        ByteBuffer header = ByteBuffer.allocate(13).putInt(Cover.WIDTH).putInt(Cover.HEIGHT);
        header.put((byte) Byte.SIZE).put(PALETTE_COLOUR_TYPE);
        ByteBuffer palette = ByteBuffer.allocate(3 * colours.size());
        for (Color colour : colours) {
            palette.put((byte) colour.red()).put((byte) colour.green()).put((byte) colour.blue());
        }
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflating = new DeflaterOutputStream(pixels)) {
            deflating.write(rows);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(SIGNATURE);
        png.writeBytes(chunk("IHDR", header.array()));
        png.writeBytes(chunk("PLTE", palette.array()));
        png.writeBytes(chunk("IDAT", pixels.toByteArray()));
        png.writeBytes(chunk("IEND", new byte[0]));
        return png.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length);
        chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + data.length);
        return chunk.putInt((int) crc.getValue()).array();
    }
}
