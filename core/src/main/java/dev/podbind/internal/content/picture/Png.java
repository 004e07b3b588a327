package dev.podbind.internal.content.picture;

import dev.podbind.layout.Image;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/**
 * Checks a PNG file without holding its pixels. ImageIO would not do: it ignores checksums, while libpng stops pdflatex
 * at a wrong one.
 */
final class Png {
    static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

    private static final int CHUNK_FRAME = 12;
    static final int INDEXED = 3;
    private static final double INCHES_PER_METRE = 39.37007874;

    /** The first column, first row, column step and row step of each pass. */
    private static final int[][] INTERLACED = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private static final int[][] SEQUENTIAL = {{0, 0, 1, 1}};

    private final ByteBuffer file;
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final ByteArrayOutputStream pixels = new ByteArrayOutputStream();
    private double across = Raster.USUAL_DENSITY;
    private double down = Raster.USUAL_DENSITY;
    private int colours;

    private Png(byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
    }

    static ValidatedPicture check(byte[] bytes) throws BadPicture {
        return new Png(bytes).check();
    }

    private ValidatedPicture check() throws BadPicture {
        if (chunkLength(SIGNATURE.length()) != 13 || !type(SIGNATURE.length()).equals("IHDR")) {
            throw corrupt("it has no header");
        }
        Raster raster = Raster.of(Integer.toUnsignedLong(file.getInt(16)), Integer.toUnsignedLong(file.getInt(20)));
        int bitsPerPixel = bitsPerPixel(file.get(24), file.get(25));
        if (file.get(26) != 0 || file.get(27) != 0 || (file.get(28) & ~1) != 0) {
            throw corrupt("its header names an unknown method");
        }
        readChunks(raster);
        if (file.get(25) == INDEXED && colours == 0) {
            throw corrupt("it has no palette");
        }
        checkRows(raster, bitsPerPixel, file.get(28) == 1 ? INTERLACED : SEQUENTIAL);
        return raster.at(across, down, Image.Type.PNG, kept.toByteArray());
    }

    private void readChunks(Raster raster) throws BadPicture {
        int at = SIGNATURE.length() + CHUNK_FRAME + 13;
        kept.write(file.array(), 0, at);
        PngExtras extras = new PngExtras(file.get(25));
        String type = "IHDR";
        while (!type.equals("IEND")) {
            int length = chunkLength(at);
            boolean amongPixels = pixels.size() == 0 || type.equals("IDAT");
            type = type(at);
            boolean keep = true;
            if (type.equals("IDAT") && amongPixels) {
                pixels.write(file.array(), at + 8, length);
            } else if (type.equals("PLTE") && colours == 0 && pixels.size() == 0) {
                colours = length <= 768 && length % 3 == 0 ? length / 3 : 0;
                keep = colours > 0;
            } else if (type.equals("pHYs")) {
                keep = length == 9 && readDensity(at + 8, raster);
            } else if (Character.isLowerCase(type.charAt(0))) {
                keep = extras.keeps(type, Arrays.copyOfRange(file.array(), at + 8, at + 8 + length), colours);
            } else if (!type.equals("IEND")) {
                throw corrupt("it has an unknown or misplaced chunk");
            }
            if (keep) {
                kept.write(file.array(), at, length + CHUNK_FRAME);
            }
            at += length + CHUNK_FRAME;
        }
    }

    private boolean readDensity(int at, Raster raster) {
        if (file.get(at + 8) != 1) {
            return false;
        }
        long x = Math.round(file.getInt(at) / INCHES_PER_METRE);
        long y = Math.round(file.getInt(at + 4) / INCHES_PER_METRE);
        if (!raster.isPlausible((double) x) || !raster.isPlausible((double) y)) {
            return false;
        }
        across = (double) x;
        down = (double) y;
        return true;
    }

    /** Returns the length of the data of a chunk, having checked that it is whole. */
    private int chunkLength(int at) throws BadPicture {
        int room = file.limit() - at - CHUNK_FRAME;
        if (room < 0 || file.getInt(at) < 0 || file.getInt(at) > room) {
            throw new BadPicture("the PNG file is cut short");
        }
        int length = file.getInt(at);
        CRC32 sum = new CRC32();
        sum.update(file.array(), at + 4, length + 4);
        if ((int) sum.getValue() != file.getInt(at + 8 + length)) {
            throw corrupt("a checksum is wrong");
        }
        return length;
    }

    private String type(int chunk) {
        return new String(file.array(), chunk + 4, 4, StandardCharsets.ISO_8859_1);
    }

    private static int bitsPerPixel(int depth, int colourType) throws BadPicture {
        int samples = switch (colourType) {
            case 0 -> 1;
            case INDEXED -> depth <= 8 ? 1 : 0;
            case 2 -> 3;
            case 4 -> 2;
            case 6 -> 4;
            default -> 0;
        };
        if (samples == 0 || Integer.bitCount(depth) != 1 || depth > 16 || (samples > 1 && depth < 8)) {
            throw corrupt("its colour type and depth do not go together");
        }
        return samples * depth;
    }

    private void checkRows(Raster raster, int bitsPerPixel, int[][] passes) throws BadPicture {
        try (InputStream rows = new InflaterInputStream(new ByteArrayInputStream(pixels.toByteArray()))) {
            for (int[] pass : passes) {
                int columns = (raster.width() - pass[0] + pass[2] - 1) / pass[2];
                byte[] row = new byte[1 + (columns * bitsPerPixel + 7) / 8];
                for (int y = pass[1]; columns > 0 && y < raster.height(); y += pass[3]) {
                    if (rows.readNBytes(row, 0, row.length) < row.length || row[0] < 0 || row[0] > 4) {
                        throw corrupt("rows of pixels are missing or damaged");
                    }
                }
            }
            if (rows.read() >= 0) {
                throw corrupt("it has more pixels than its header says");
            }
        } catch (IOException e) {
            throw corrupt("its pixels cannot be unpacked");
        }
    }

    private static BadPicture corrupt(String why) {
        return new BadPicture("the PNG file is corrupt: " + why);
    }
}
