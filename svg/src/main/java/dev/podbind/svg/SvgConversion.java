package dev.podbind.svg;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Converts a checked SVG picture to a page of vector PDF. The same picture always gives the same bytes. */
public final class SvgConversion {
    private SvgConversion() {}

    /** Converts the bytes of an SVG picture, or returns nothing if they cannot be drawn. */
    public static synchronized Optional<byte[]> toPdf(byte[] svg) {
        try {
            return Optional.of(undated(SvgPainter.paint(svg)));
        } catch (IOException | RuntimeException e) {
            // Batik reports a value that it does not know with an unchecked exception.
            return Optional.empty();
        }
    }

    private static byte[] undated(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            document.getDocument().getTrailer().removeItem(COSName.INFO);
            document.getDocument().getTrailer().removeItem(COSName.ID);
            document.getDocumentCatalog().getCOSObject().removeItem(COSName.METADATA);
            // PDFBox makes the new ID from this number instead of the time.
            document.setDocumentId(0L);
            tagSubsets(document.getDocument());
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        }
    }

    /** FOP makes the tag in a subset's name from digits in the default locale, which need not be ASCII. */
    private static void tagSubsets(COSDocument document) {
        Map<String, String> tags = new HashMap<>();
        for (COSObjectKey object : new TreeSet<>(document.getXrefTable().keySet())) {
            if (document.getObjectFromPool(object).getObject() instanceof COSDictionary font) {
                for (COSName key : List.of(COSName.BASE_FONT, COSName.FONT_NAME)) {
                    String name = font.getNameAsString(key, "");
                    if (name.contains("+")) {
                        String face = name.substring(name.indexOf('+'));
                        tags.putIfAbsent(face, "EAAAA" + (char) ('A' + tags.size()));
                        font.setName(key, tags.get(face) + face);
                    }
                }
            }
        }
    }
}
