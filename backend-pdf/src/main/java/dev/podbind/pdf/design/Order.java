package dev.podbind.pdf.design;

import java.util.OptionalDouble;

/**
 * The paperback that a printer is to make.
 *
 * @param givenSpine the width from the printer's template, in points
 */
public record Order(Printer printer, Printer.Stock stock, OptionalDouble givenSpine) {
    /** Returns the width of the spine, unless only the printer's template tells. */
    public OptionalDouble spine(int pages) {
        return givenSpine.isPresent() ? givenSpine : printer.binding().spine(pages, stock);
    }
}
