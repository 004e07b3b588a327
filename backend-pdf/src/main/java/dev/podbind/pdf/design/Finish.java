package dev.podbind.pdf.design;

import org.jspecify.annotations.Nullable;

/**
 * What a file is made for besides a screen.
 *
 * @param bleed in points, beyond each edge that is trimmed
 * @param order null unless a printer is named
 */
public record Finish(
        boolean press,
        double bleed,
        boolean grey,
        boolean booklet,
        boolean archive,
        @Nullable Order order) {
    /** Whether the pages will be bound, so that they have two sides and no link can be followed. */
    public boolean bound() {
        return press || booklet;
    }

    /** Whether the file is complete as FOP writes it. */
    public boolean plain() {
        return !bound() && bleed == 0 && !grey && !archive;
    }

    /** Returns what the printer asks of the pages; nothing if none is named. */
    public Printer.Interior rules() {
        return order == null
                ? new Printer.Interior(0, 0, false)
                : order.printer().interior();
    }
}
