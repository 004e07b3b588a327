package dev.podbind.pdf.finish;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Printer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.util.Matrix;

/**
 * Moves the text away from the spine of a thick book. Its width stays, so no line breaks anew and the number of pages,
 * on which the gutter depends, is final.
 */
final class Gutter {
    private static final double EIGHTH_INCH = 9;

    private static final double LEAST_OUTER = 2 * EIGHTH_INCH;
    private static final double ROOMY_OUTER = 3 * EIGHTH_INCH;

    private Gutter() {}

    /** Returns how far to move: to the least gutter if the outer margin can spare it, and a little more if it is roomy. */
    static double shift(double inner, double outer, double leastInner, double leastOuter) {
        double needed = Math.min(leastInner - inner, outer - leastOuter);
        double comfortable = Math.min(leastInner + EIGHTH_INCH - inner, outer - Math.max(ROOMY_OUTER, leastOuter));
        return Math.max(0, Math.max(needed, comfortable));
    }

    static void widen(PDDocument document, Design design, Position source, Job job) throws IOException {
        int pages = document.getNumberOfPages();
        double overhang = design.finish().order() == null ? 0 : Printer.OVERHANG;
        double inner =
                Math.max(Printer.leastGutter(pages), design.finish().rules().margin());
        double outer = Math.max(LEAST_OUTER, design.finish().rules().margin());
        double shift = shift(design.innerMargin(), design.outerMargin(), inner + overhang, outer + overhang);
        if (design.innerMargin() + shift < inner - 0.01 || design.outerMargin() < outer - 0.01) {
            job.report(DiagnosticCode.PDF_MARGIN
                    .warning(
                            source,
                            "a book of " + pages + " pages needs margins of " + inner / 72 + "in at the spine and "
                                    + outer / 72 + "in outside, and these pages have less")
                    .withHint("widen the margins under [page] in the theme"));
        }
        if (shift == 0) {
            return;
        }
        COSStream outwards = translation(document, shift);
        COSStream other = translation(document, -shift);
        boolean rightHand = Trimming.opensOnTheRight(document);
        for (PDPage page : document.getPages()) {
            COSBase content = page.getCOSObject().getDictionaryObject(COSName.CONTENTS);
            if (content != null) {
                COSArray streams = new COSArray();
                streams.add(rightHand ? outwards : other);
                streams.add(content);
                page.getCOSObject().setItem(COSName.CONTENTS, streams);
                shiftPatterns(page, rightHand ? shift : -shift);
            }
            rightHand = !rightHand;
        }
    }

    /** A gradient is placed on the page itself, so it does not move with the shape that it fills. */
    private static void shiftPatterns(PDPage page, double across) throws IOException {
        COSDictionary patterns = page.getResources().getCOSObject().getCOSDictionary(COSName.PATTERN);
        if (patterns == null) {
            return;
        }
        List<Object> tokens = new PDFStreamParser(page).parse();
        COSDictionary moved = new COSDictionary();
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof Operator operator
                    && operator.getName().equalsIgnoreCase("scn")
                    && tokens.get(i - 1) instanceof COSName name
                    && patterns.getDictionaryObject(name) instanceof COSDictionary pattern) {
                COSDictionary copy = pattern instanceof COSStream tile ? copy(tile) : new COSDictionary(pattern);
                Matrix place = Matrix.createMatrix(pattern.getDictionaryObject(COSName.MATRIX));
                copy.setItem(
                        COSName.MATRIX,
                        place.multiply(Matrix.getTranslateInstance((float) across, 0))
                                .toCOSArray());
                moved.setItem(name, copy);
            }
        }
        if (moved.size() > 0) {
            COSDictionary own = new COSDictionary(page.getResources().getCOSObject());
            own.setItem(COSName.PATTERN, moved);
            page.setResources(new PDResources(own));
        }
    }

    private static COSStream copy(COSStream stream) throws IOException {
        COSStream copy = new COSStream();
        copy.addAll(stream);
        try (InputStream in = stream.createRawInputStream();
                OutputStream out = copy.createRawOutputStream()) {
            in.transferTo(out);
        }
        return copy;
    }

    private static COSStream translation(PDDocument document, double across) throws IOException {
        String operator = String.format(Locale.ROOT, "1 0 0 1 %.3f 0 cm\n", across);
        return new PDStream(document, new ByteArrayInputStream(operator.getBytes(StandardCharsets.US_ASCII)))
                .getCOSObject();
    }
}
