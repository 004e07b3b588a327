package dev.podbind.internal.content.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDFont;

/** Stands in for the fonts that a PDF file names and does not hold. PDFBox would search the machine, and write a cache. */
final class PdfFonts {
    /** It has the widths of Helvetica, which is what plotting programs leave out. */
    private static final String STAND_IN = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final int NONSYMBOLIC = 32;

    private PdfFonts() {}

    static void embedStandIn(PDResources resources, COSName name) throws IOException {
        COSDictionary fonts = resources.getCOSObject().getCOSDictionary(COSName.FONT);
        COSDictionary font = fonts == null ? null : fonts.getCOSDictionary(name);
        if (font == null) {
            throw new IOException("no font " + name);
        }
        COSArray descendants = font.getCOSArray(COSName.DESCENDANT_FONTS);
        if (COSName.TYPE3.equals(font.getCOSName(COSName.SUBTYPE))
                || isEmbedded(descendants == null ? font : (COSDictionary) descendants.getObject(0))) {
            return;
        }
        String family = font.getNameAsString(COSName.BASE_FONT, "");
        if (descendants != null || family.startsWith("Symbol") || family.startsWith("ZapfDingbats")) {
            throw new PdfPage.Refused(
                    "it uses a font of symbols or of many characters that it does not hold; save it with its fonts embedded");
        }
        COSStream file = new COSStream();
        try (InputStream in = Objects.requireNonNull(PDFont.class.getResourceAsStream(STAND_IN));
                OutputStream out = file.createRawOutputStream()) {
            in.transferTo(out);
        }
        COSDictionary descriptor = new COSDictionary();
        descriptor.setInt(COSName.FLAGS, NONSYMBOLIC);
        descriptor.setItem(COSName.FONT_FILE2, file);
        font.setItem(COSName.SUBTYPE, COSName.TRUE_TYPE);
        font.setItem(COSName.FONT_DESC, descriptor);
        if (!font.containsKey(COSName.ENCODING)) {
            font.setItem(COSName.ENCODING, COSName.STANDARD_ENCODING);
        }
    }

    private static boolean isEmbedded(COSDictionary font) {
        COSDictionary descriptor = font.getCOSDictionary(COSName.FONT_DESC);
        return descriptor != null
                && Stream.of(COSName.FONT_FILE, COSName.FONT_FILE2, COSName.FONT_FILE3)
                        .anyMatch(descriptor::containsKey);
    }
}
