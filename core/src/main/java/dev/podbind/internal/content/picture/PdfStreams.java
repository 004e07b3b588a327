package dev.podbind.internal.content.picture;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.jspecify.annotations.Nullable;

/** Bounds what the streams of a PDF file unpack to. PDFBox unpacks each in memory, and some while it opens the file. */
final class PdfStreams {
    private static final long MOST_BYTES = 256 << 20;
    private static final String KEYWORD = "stream";
    private static final Set<String> PICTURE_FILTERS =
            Set.of("DCTDecode", "CCITTFaxDecode", "JPXDecode", "JBIG2Decode");

    private PdfStreams() {}

    /** Unpacks whatever follows the keyword and is deflated, without keeping it. */
    static void checkSize(byte[] pdf) throws BadPicture {
        String text = new String(pdf, StandardCharsets.ISO_8859_1);
        Counter total = new Counter();
        Inflater inflater = new Inflater();
        byte[] buffer = new byte[1 << 16];
        try {
            for (int at = text.indexOf(KEYWORD); at >= 0; at = text.indexOf(KEYWORD, at)) {
                at += KEYWORD.length();
                while (at < pdf.length && Character.isWhitespace(pdf[at])) {
                    at++;
                }
                inflater.reset();
                inflater.setInput(pdf, at, pdf.length - at);
                try {
                    for (int length = inflater.inflate(buffer); length > 0; length = inflater.inflate(buffer)) {
                        total.write(buffer, 0, length);
                    }
                } catch (DataFormatException notDeflated) {
                    // It is checked once its filters are known.
                }
                at += inflater.finished() ? (int) inflater.getBytesRead() : 0;
            }
        } catch (PdfPage.Refused e) {
            throw new BadPicture(String.valueOf(e.getMessage()));
        } finally {
            inflater.end();
        }
    }

    /** Does the same for streams with other filters, or with several. */
    static void checkFilters(PDDocument document) throws IOException {
        Counter total = new Counter();
        for (COSObjectKey key :
                List.copyOf(document.getDocument().getXrefTable().keySet())) {
            if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream) {
                List<COSName> filters = new PDStream(stream).getFilters();
                if (!filters.equals(List.of(COSName.FLATE_DECODE))) {
                    unpack(stream, filters, total);
                }
            }
        }
    }

    private static void unpack(COSStream stream, List<COSName> filters, Counter total) throws IOException {
        InputStream in = stream.createRawInputStream();
        for (int i = 0;
                i < filters.size() && !PICTURE_FILTERS.contains(filters.get(i).getName());
                i++) {
            total.kept = new ByteArrayOutputStream();
            FilterFactory.INSTANCE.getFilter(filters.get(i)).decode(in, total, stream, i);
            in = new ByteArrayInputStream(total.kept.toByteArray());
        }
    }

    private static final class Counter extends OutputStream {
        @Nullable
        ByteArrayOutputStream kept;

        private long count;

        @Override
        public void write(int one) {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            count += length;
            if (count > MOST_BYTES) {
                throw new PdfPage.Refused("it is past the limit of " + (MOST_BYTES >> 20) + " MB when unpacked");
            }
            if (kept != null) {
                kept.write(bytes, start, length);
            }
        }
    }
}
