package dev.podbind.pdf.finish;

import dev.podbind.layout.Metadata;
import dev.podbind.pdf.design.Printer;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** Gives an interior or a cover the form of file that its printer takes. */
public final class Prepress {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("'D:'uuuuMMddHHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Prepress() {}

    /** Flattens what is transparent, and turns the colours into grey or, for PDF/X, into process inks. */
    public static void prepareInks(PDDocument document, Printer printer, boolean grey) throws IOException {
        new Flattening(document).flatten();
        if (grey) {
            new InkConversion(document, Inks.GREY).convert();
        } else if (printer.format() == Printer.Format.PDF_X_1A) {
            new InkConversion(document, new ProcessInks()).convert();
        }
    }

    /** Writes the file without all that is for screens. */
    public static void save(PDDocument document, Printer printer, Metadata metadata, OutputStream out)
            throws IOException {
        COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
        catalog.keySet()
                .retainAll(Set.of(COSName.TYPE, COSName.PAGES, COSName.PAGE_LABELS, COSName.VIEWER_PREFERENCES));
        if (catalog.getDictionaryObject(COSName.VIEWER_PREFERENCES) instanceof COSDictionary preferences) {
            preferences.keySet().retainAll(Set.of(COSName.DIRECTION));
        }
        for (PDPage page : document.getPages()) {
            List.of(COSName.ANNOTS, COSName.STRUCT_PARENTS, COSName.getPDFName("Tabs"))
                    .forEach(page.getCOSObject()::removeItem);
        }
        COSDictionary trailer = document.getDocument().getTrailer();
        trailer.keySet().retainAll(Set.of(COSName.ROOT, COSName.ID));
        if (printer.format() != Printer.Format.NO_METADATA) {
            trailer.setItem(COSName.INFO, info(metadata));
        }
        if (printer.format() == Printer.Format.PDF_X_1A) {
            declarePdfX(catalog, trailer.getCOSDictionary(COSName.INFO));
        }
        unwrapOpenType(document);
        document.getDocument().setVersion(printer.format() == Printer.Format.PDF_X_1A ? 1.3f : 1.5f);
        // Streams of objects came with PDF 1.5.
        document.getDocument().setIsXRefStream(false);
        document.save(out, CompressParameters.NO_COMPRESSION);
    }

    private static COSDictionary info(Metadata metadata) {
        COSDictionary info = new COSDictionary();
        info.setString(COSName.TITLE, metadata.title());
        if (!metadata.authors().isEmpty()) {
            info.setString(COSName.AUTHOR, String.join(", ", metadata.authors()));
        }
        info.setString(COSName.CREATOR, metadata.generator());
        info.setString(COSName.PRODUCER, "Apache PDFBox");
        info.setString(COSName.CREATION_DATE, DATE.format(metadata.modified()));
        info.setString(COSName.MOD_DATE, DATE.format(metadata.modified()));
        return info;
    }

    private static void declarePdfX(COSDictionary catalog, COSDictionary info) {
        info.setString("GTS_PDFXVersion", "PDF/X-1:2001");
        info.setString("GTS_PDFXConformance", "PDF/X-1a:2001");
        info.setName(COSName.TRAPPED, "False");
        // A condition from the registry needs no profile in the file.
        COSDictionary intent = new COSDictionary();
        intent.setItem(COSName.TYPE, COSName.OUTPUT_INTENT);
        intent.setName(COSName.S, "GTS_PDFX");
        intent.setString(COSName.OUTPUT_CONDITION_IDENTIFIER, "CGATS TR 001");
        intent.setString(COSName.OUTPUT_CONDITION, "SWOP");
        intent.setString(COSName.REGISTRY_NAME, "http://www.color.org");
        catalog.setItem(COSName.OUTPUT_INTENTS, new COSArray(List.of(intent)));
    }

    /**
     * A whole OpenType file may be embedded only from PDF 1.6 on, but the outlines in it always. FOP 2.12 may also declare
     * such a file to be TrueType, which a printer's checks take for a damaged font.
     */
    private static void unwrapOpenType(PDDocument document) throws IOException {
        for (COSDictionary composite : SharedResources.of(document, COSName.FONT)) {
            COSArray descendants = composite.getCOSArray(COSName.DESCENDANT_FONTS);
            if (descendants == null) {
                continue;
            }
            COSDictionary font = (COSDictionary) descendants.getObject(0);
            COSDictionary descriptor = font.getCOSDictionary(COSName.FONT_DESC);
            COSStream file = descriptor.getCOSStream(
                    descriptor.containsKey(COSName.FONT_FILE2) ? COSName.FONT_FILE2 : COSName.FONT_FILE3);
            if (file != null && "OpenType".equals(file.getNameAsString(COSName.SUBTYPE))) {
                try (OpenTypeFont whole = new OTFParser(true)
                                .parse(new RandomAccessReadBuffer(new PDStream(file).toByteArray()));
                        OutputStream out = file.createOutputStream(COSName.FLATE_DECODE)) {
                    out.write(whole.getTableBytes(whole.getTableMap().get("CFF ")));
                }
                file.setName(COSName.SUBTYPE, "CIDFontType0C");
                descriptor.removeItem(COSName.FONT_FILE2);
                descriptor.setItem(COSName.FONT_FILE3, file);
                font.setItem(COSName.SUBTYPE, COSName.CID_FONT_TYPE0);
                font.removeItem(COSName.CID_TO_GID_MAP);
            }
        }
    }
}
