package dev.podbind.pdf.finish;

import dev.podbind.pdf.design.Greys;
import org.apache.pdfbox.cos.COSName;

/** The inks that colours are turned into. */
interface Inks {
    /** Black alone. */
    Inks GREY = new Inks() {
        @Override
        public COSName space() {
            return COSName.DEVICEGRAY;
        }

        @Override
        public int count() {
            return 1;
        }

        @Override
        public void mix(double red, double green, double blue, boolean lineArt, double[] amounts) {
            amounts[0] = Greys.lightness(red, green, blue);
        }
    };

    COSName space();

    int count();

    /**
     * Puts the colour's value for each ink into {@code amounts}. All values run from 0 to 1.
     *
     * @param lineArt whether a grey must be of black alone, as letters and lines blur if the plates do not meet exactly
     */
    void mix(double red, double green, double blue, boolean lineArt, double[] amounts);
}
