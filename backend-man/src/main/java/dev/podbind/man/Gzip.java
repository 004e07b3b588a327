package dev.podbind.man;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Compresses as {@code gzip -9n} does. GZIPOutputStream cannot declare the level, which lintian looks for. */
final class Gzip {
    private static final byte[] HEADER_WITHOUT_NAME_OR_TIME = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 2, 3};

    static final String SUFFIX = ".gz";

    private Gzip() {}

    static void write(byte[] content, OutputStream out) throws IOException {
        out.write(HEADER_WITHOUT_NAME_OR_TIME);
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        try {
            DeflaterOutputStream deflated = new DeflaterOutputStream(out, deflater);
            deflated.write(content);
            deflated.finish();
        } finally {
            deflater.end();
        }
        CRC32 checksum = new CRC32();
        checksum.update(content);
        out.write(ByteBuffer.allocate(2 * Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) checksum.getValue())
                .putInt(content.length)
                .array());
    }
}
