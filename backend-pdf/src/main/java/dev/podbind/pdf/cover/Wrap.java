package dev.podbind.pdf.cover;

import dev.podbind.cover.Panel;
import dev.podbind.pdf.design.Paper;
import dev.podbind.pdf.design.Printer;
import java.awt.geom.Rectangle2D;

/** Where the parts of a cover lie on its sheet, in points from the upper left corner. */
record Wrap(Paper trim, double spine, Printer.Cover rules, boolean rightToLeft) {
    private static final double BLEED = Printer.BLEED;
    private static final double ABOVE_BARCODE = 18;

    double width() {
        return 2 * (BLEED + trim.width()) + spine;
    }

    double height() {
        return 2 * BLEED + trim.height();
    }

    Panel panel() {
        return new Panel(
                trim.width(), trim.height(), rules.safe(), BLEED, rules.safe() + rules.barcodeHeight() + ABOVE_BARCODE);
    }

    double frontLeft() {
        return rightToLeft ? BLEED : BLEED + trim.width() + spine;
    }

    double backLeft() {
        return rightToLeft ? BLEED + trim.width() + spine : BLEED;
    }

    /** Returns the front with its bleed. */
    Rectangle2D front() {
        return new Rectangle2D.Double(rightToLeft ? 0 : frontLeft(), 0, trim.width() + BLEED, height());
    }

    /** Returns the place of the barcode: at the foot of the back, beside the spine. */
    Rectangle2D barcode() {
        double left = backLeft() + (rightToLeft ? rules.safe() : trim.width() - rules.safe() - rules.barcodeWidth());
        return new Rectangle2D.Double(
                left,
                BLEED + trim.height() - rules.safe() - rules.barcodeHeight(),
                rules.barcodeWidth(),
                rules.barcodeHeight());
    }
}
