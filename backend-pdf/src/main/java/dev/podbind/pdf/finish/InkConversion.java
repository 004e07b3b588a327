package dev.podbind.pdf.finish;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdfwriter.ContentStreamWriter;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;

/**
 * Turns every colour into the inks of a press. It knows the forms of colour that FOP
 * writes: RGB operators, gradients of interpolated RGB, and pictures of any kind.
 */
final class InkConversion {
    private final PDDocument document;
    private final Inks inks;
    private final Set<COSDictionary> converted = Collections.newSetFromMap(new IdentityHashMap<>());

    InkConversion(PDDocument document, Inks inks) {
        this.inks = inks;
        this.document = document;
    }

    void convert() throws IOException {
        for (PDPage page : document.getPages()) {
            operators(page.getCOSObject().getCOSStream(COSName.CONTENTS));
        }
        for (COSDictionary object : SharedResources.of(document, COSName.XOBJECT)) {
            if (COSName.IMAGE.equals(object.getCOSName(COSName.SUBTYPE))) {
                PictureInks.convert(document, (COSStream) object, inks);
            } else {
                operators((COSStream) object);
                if (object.getDictionaryObject(COSName.RESOURCES) instanceof COSDictionary own) {
                    own.removeItem(COSName.COLORSPACE);
                }
            }
        }
        for (COSDictionary pattern : SharedResources.of(document, COSName.PATTERN)) {
            if (pattern instanceof COSStream tile) {
                operators(tile);
            } else {
                gradient(pattern.getCOSDictionary(COSName.SHADING));
            }
        }
        SharedResources.of(document, COSName.SHADING).forEach(this::gradient);
        for (PDPage page : document.getPages()) {
            // The pictures' profiles, which a printer's checks would take for colour.
            page.getResources().getCOSObject().removeItem(COSName.COLORSPACE);
        }
    }

    private void operators(COSStream stream) throws IOException {
        if (!converted.add(stream)) {
            return;
        }
        List<Object> tokens = new ArrayList<>();
        for (Object token : new PDFStreamParser(new PDStream(stream).toByteArray()).parse()) {
            if (token instanceof Operator operator && operator.getName().equalsIgnoreCase("rg")) {
                List<Object> parts = tokens.subList(tokens.size() - 3, tokens.size());
                List<COSNumber> amounts = mixed(parts);
                String name = inks.count() == 1 ? "g" : "k";
                parts.clear();
                tokens.addAll(amounts);
                tokens.add(
                        Operator.getOperator(operator.getName().equals("rg") ? name : name.toUpperCase(Locale.ROOT)));
            } else {
                tokens.add(token);
            }
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        new ContentStreamWriter(content).writeTokens(tokens);
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            content.writeTo(out);
        }
    }

    private void gradient(COSDictionary shading) {
        shading.setItem(COSName.COLORSPACE, inks.space());
        function(shading.getCOSDictionary(COSName.FUNCTION));
    }

    private void function(COSDictionary function) {
        for (COSName end : List.of(COSName.C0, COSName.C1)) {
            COSArray colour = function.getCOSArray(end);
            if (colour != null && colour.size() == 3) {
                function.setItem(end, new COSArray(mixed(colour.toList())));
            }
        }
        COSArray stops = function.getCOSArray(COSName.FUNCTIONS);
        for (int i = 0; stops != null && i < stops.size(); i++) {
            function((COSDictionary) stops.getObject(i));
        }
    }

    private List<COSNumber> mixed(List<?> rgb) {
        double[] amounts = new double[inks.count()];
        inks.mix(part(rgb, 0), part(rgb, 1), part(rgb, 2), true, amounts);
        List<COSNumber> numbers = new ArrayList<>();
        for (double amount : amounts) {
            long thousandths = Math.round(amount * 1000);
            numbers.add(
                    thousandths % 1000 == 0 ? COSInteger.get(thousandths / 1000) : new COSFloat(thousandths / 1000f));
        }
        return numbers;
    }

    private static double part(List<?> rgb, int index) {
        return Math.max(0, Math.min(1, ((COSNumber) rgb.get(index)).floatValue()));
    }
}
