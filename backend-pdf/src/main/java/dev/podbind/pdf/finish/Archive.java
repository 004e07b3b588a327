package dev.podbind.pdf.finish;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** Adds what PDF/A-2a wants beyond a tagged PDF with embedded fonts: known colours, and annotations that print. */
final class Archive {
    private static final String SRGB = "/org/apache/fop/pdf/sRGB.icc";

    private Archive() {}

    static void prepare(PDDocument document, byte[] xmp) throws IOException {
        try (OutputStream out = document.getDocumentCatalog().getMetadata().createOutputStream()) {
            out.write(xmp);
        }
        COSDictionary intent = new COSDictionary();
        intent.setItem(COSName.TYPE, COSName.OUTPUT_INTENT);
        intent.setItem(COSName.S, COSName.GTS_PDFA1);
        intent.setString(COSName.OUTPUT_CONDITION_IDENTIFIER, "sRGB");
        intent.setItem(COSName.DEST_OUTPUT_PROFILE, profile(document, SRGB, 3));
        document.getDocumentCatalog().getCOSObject().setItem(COSName.OUTPUT_INTENTS, new COSArray(List.of(intent)));
        for (PDPage page : document.getPages()) {
            page.getAnnotations().forEach(annotation -> annotation.setPrinted(true));
        }
        // It is written only if a picture refers to it.
        COSArray cmyk = new COSArray(List.of(COSName.ICCBASED, profile(document, PressProfile.RESOURCE, 4)));
        for (COSDictionary image : SharedResources.of(document, COSName.XOBJECT)) {
            if (COSName.DEVICECMYK.equals(image.getDictionaryObject(COSName.COLORSPACE))) {
                image.setItem(COSName.COLORSPACE, cmyk);
            }
        }
    }

    /** The profile is copied as it is, so Java's colour library is not needed. */
    private static COSStream profile(PDDocument document, String resource, int components) throws IOException {
        try (InputStream in = Objects.requireNonNull(Archive.class.getResourceAsStream(resource), resource)) {
            COSStream stream = new PDStream(document, in, COSName.FLATE_DECODE).getCOSObject();
            stream.setInt(COSName.N, components);
            return stream;
        }
    }
}
