package dev.podbind.pdf;

import dev.podbind.backend.Option;
import dev.podbind.pdf.design.Printer;
import java.util.List;

/** The table {@code pdf}, which both formats share. */
final class PdfOptions {
    static final String TABLE = "pdf";

    static final Option PAPER =
            Option.text("paper", "a4", "Paper: a3, a4, a5, b5, letter, legal, or a size such as 6x9in or 170x240mm.");
    static final Option TWO_SIDED =
            Option.onOff("two-sided", false, "Leave a gutter, and start chapters on right-hand pages.");
    static final Option PRINT =
            Option.onOff("print", false, "Give links their page number, and turn URLs into footnotes.");
    static final Option TAGGED = Option.onOff("tagged", true, "Write a tagged, accessible PDF (PDF/UA-1).");
    static final Option FONT = Option.text("font", "", "Font for prose: an installed family, or a font file.");
    static final Option CODE_FONT = Option.text("code-font", "", "Font for code: an installed family, or a font file.");
    static final Option FONT_SIZE = Option.text("font-size", "", "Size of prose in points (default: the theme's).");

    static final Option PRESS = Option.onOff("press", false, "Make an interior for a print-on-demand service.");
    static final Option PRINTER = new Option(
            "printer",
            Option.Kind.CHOICE,
            Printer.ALL.stream().map(Printer::key).toList(),
            "",
            "Follow this printer's rules, and also write the cover.");
    static final Option STOCK = Option.choice(
            "stock", List.of("white", "cream"), "The printer's paper, which gives the width of the spine.");
    static final Option SPINE =
            Option.text("spine", "", "The width of the spine, from the printer's template, such as 0.53in.");
    static final Option BLEED =
            Option.text("bleed", "", "Add this much paper beyond the trimmed edges, such as 0.125in or 3mm.");
    static final Option GREY = Option.onOff("grey", false, "Use black ink alone, in pictures too.");
    static final Option BOOKLET =
            Option.onOff("booklet", false, "Put two pages on a sheet, in the order for folding and stapling.");
    static final Option ARCHIVE = Option.onOff("archive", false, "Write PDF/A-2a, for archives.");

    static final List<Option> ALL = List.of(
            PAPER, TWO_SIDED, PRINT, TAGGED, FONT, CODE_FONT, FONT_SIZE, PRESS, PRINTER, STOCK, SPINE, BLEED, GREY,
            BOOKLET, ARCHIVE);

    private PdfOptions() {}
}
