package dev.podbind.pdf;

import dev.podbind.backend.Option;
import dev.podbind.backend.Refusal;
import dev.podbind.backend.Settings;
import dev.podbind.pdf.design.Finish;
import dev.podbind.pdf.design.Order;
import dev.podbind.pdf.design.Paper;
import dev.podbind.pdf.design.Printer;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Checks the options for printers and archives, alone and against each other. */
final class FinishSettings {
    private static final double WIDEST_BLEED = 72;
    private static final double WIDEST_SPINE = 4 * 72;

    /** Printers give their bleed as 0.125in or as 3mm, which differ by less than this. */
    private static final double BLEED_TOLERANCE = 0.6;

    private FinishSettings() {}

    static Finish read(Settings settings) {
        Order order = order(settings);
        Finish finish = new Finish(
                settings.isOn(PdfOptions.PRESS) || order != null,
                order == null ? bleed(settings) : bleed(settings, order.printer()),
                settings.isOn(PdfOptions.GREY),
                settings.isOn(PdfOptions.BOOKLET),
                settings.isOn(PdfOptions.ARCHIVE),
                order);
        if (finish.archive() && order != null) {
            throw contradiction(
                    settings,
                    PdfOptions.ARCHIVE,
                    "--pdf-printer",
                    "PDF/A-2a needs the tags and metadata that printers want left out");
        }
        if (finish.booklet() && finish.press()) {
            throw contradiction(
                    settings,
                    PdfOptions.BOOKLET,
                    order == null ? "--pdf-press" : "--pdf-printer",
                    "a print shop wants single pages, and arranges them itself");
        }
        if (finish.booklet() && finish.bleed() > 0) {
            throw contradiction(settings, PdfOptions.BOOKLET, "--pdf-bleed", "folded sheets are not trimmed");
        }
        if (finish.booklet() && finish.archive()) {
            throw contradiction(
                    settings, PdfOptions.BOOKLET, "--pdf-archive", "PDF/A-2a needs tagged pages in reading order");
        }
        if (finish.archive() && !settings.isOn(PdfOptions.TAGGED)) {
            throw contradiction(settings, PdfOptions.ARCHIVE, "--no-pdf-tagged", "PDF/A-2a needs tags");
        }
        return finish;
    }

    private static @Nullable Order order(Settings settings) {
        String given = settings.text(PdfOptions.SPINE).strip();
        OptionalDouble spine = Paper.length(given);
        if (!given.isEmpty() && (spine.orElse(0) <= 0 || spine.orElse(0) > WIDEST_SPINE)) {
            throw settings.invalid(
                    PdfOptions.SPINE, "use a length of up to 4in with in, mm, cm or pt, as in 0.53in or 13.5mm");
        }
        Printer.Stock stock =
                Printer.Stock.valueOf(settings.text(PdfOptions.STOCK).toUpperCase(Locale.ROOT));
        for (Printer printer : Printer.ALL) {
            if (printer.key().equals(settings.text(PdfOptions.PRINTER))) {
                return new Order(printer, stock, spine);
            }
        }
        return null;
    }

    private static double bleed(Settings settings, Printer printer) {
        double given = bleed(settings);
        if (given > 0 && Math.abs(given - Printer.BLEED) > BLEED_TOLERANCE) {
            throw settings.invalid(PdfOptions.BLEED, printer.name() + " takes a bleed of 0.125in and no other");
        }
        return given > 0 || printer.interior().bleedsAllRound() ? Printer.BLEED : 0;
    }

    private static double bleed(Settings settings) {
        String given = settings.text(PdfOptions.BLEED).strip();
        double bleed =
                given.isEmpty() || given.equals("0") ? 0 : Paper.length(given).orElse(-1);
        if (bleed < 0 || bleed > WIDEST_BLEED) {
            throw settings.invalid(
                    PdfOptions.BLEED, "use a length of up to an inch with in, mm, cm or pt, as in 0.125in or 3mm");
        }
        return bleed;
    }

    private static Refusal contradiction(Settings settings, Option option, String other, String why) {
        return settings.invalid(option, "it contradicts " + other + ": " + why);
    }
}
