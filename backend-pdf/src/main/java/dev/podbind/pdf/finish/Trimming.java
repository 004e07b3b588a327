package dev.podbind.pdf.finish;

import dev.podbind.pdf.design.Design;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Says where the paper is cut. The pages were laid out with their bleed. */
final class Trimming {
    private Trimming() {}

    static void endOnLeftHandPage(PDDocument document) {
        if (document.getNumberOfPages() % 2 == 1) {
            PDPage blank = new PDPage(document.getPage(0).getMediaBox());
            blank.setResources(new PDResources());
            document.addPage(blank);
        }
    }

    static void setBoxes(PDDocument document, Design design) {
        float bleed = (float) design.finish().bleed();
        float inner = (float) design.innerBleed();
        boolean rightHand = opensOnTheRight(document);
        for (PDPage page : document.getPages()) {
            PDRectangle sheet = page.getMediaBox();
            page.setBleedBox(sheet);
            page.setTrimBox(new PDRectangle(
                    rightHand ? inner : bleed, bleed, sheet.getWidth() - inner - bleed, sheet.getHeight() - 2 * bleed));
            rightHand = !rightHand;
        }
    }

    /** A book that runs from right to left opens with a left-hand page. */
    static boolean opensOnTheRight(PDDocument document) {
        return !"R2L"
                .equals(document.getDocumentCatalog().getViewerPreferences().getReadingDirection());
    }
}
