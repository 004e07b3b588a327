package dev.podbind.internal.content.picture;

import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.filter.MissingImageReaderException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/**
 * Turns a page of a PDF file into SVG, which every format can place as vectors. Only what the page draws comes through:
 * no script, link, annotation, attachment, metadata or font program.
 */
final class PdfPage {
    /** A page that cannot be placed, thrown through PDFBox, which would pass over a checked exception. */
    static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refused(String why) {
            super(why);
        }
    }

    private PdfPage() {}

    /** Pages count from 1. */
    static byte[] toSvg(byte[] pdf, int number) throws BadPicture {
        PdfStreams.checkSize(pdf);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            if (document.isEncrypted()) {
                throw new BadPicture("the PDF file is encrypted");
            }
            if (number < 1 || number > document.getNumberOfPages()) {
                throw new BadPicture("it has no page " + number + ", only " + document.getNumberOfPages());
            }
            PdfStreams.checkFilters(document);
            PDPage page = document.getPage(number - 1);
            SvgCanvas canvas = new SvgCanvas(page.getCropBox(), page.getRotation(), page.getUserUnit());
            new PdfPainter(page, canvas).processPage(page);
            return canvas.finish();
        } catch (InvalidPasswordException e) {
            throw new BadPicture("the PDF file is encrypted");
        } catch (Refused e) {
            throw new BadPicture(String.valueOf(e.getMessage()));
        } catch (MissingImageReaderException e) {
            throw new BadPicture("it holds a JPEG 2000 or JBIG2 picture, which cannot be placed");
        } catch (LinkageError e) {
            throw new BadPicture("its colours need the colour library, which this Java lacks");
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new BadPicture("the PDF file is corrupt: its page cannot be read");
        }
    }
}
