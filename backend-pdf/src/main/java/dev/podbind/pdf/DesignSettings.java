package dev.podbind.pdf;

import dev.podbind.backend.Option;
import dev.podbind.backend.Settings;
import dev.podbind.fonts.BundledFont;
import dev.podbind.fonts.Family;
import dev.podbind.fonts.FontLibrary;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Paper;
import dev.podbind.pdf.design.Typefaces;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Checks the options and makes a {@link Design} of them. */
final class DesignSettings {
    private static final Pattern POINTS = Pattern.compile("([0-9]{1,2}(?:\\.[0-9]{1,2})?) ?(?:pt)?");
    private static final double SMALLEST_FONT = 6;
    private static final double LARGEST_FONT = 24;
    private static final int FEWEST_COLUMNS = 36;
    private static final int FEWEST_LINES = 20;

    private DesignSettings() {}

    static Design read(Settings settings, FontLibrary library) {
        Paper paper = Paper.parse(settings.text(PdfOptions.PAPER))
                .orElseThrow(() -> settings.invalid(
                        PdfOptions.PAPER,
                        "use a3, a4, a5, b5, letter, legal, or width and height with in, mm, cm or pt, as in 6x9in"));
        Family prose = font(settings, PdfOptions.FONT, library, BundledFont.SOURCE_SANS);
        Family code = font(settings, PdfOptions.CODE_FONT, library, BundledFont.JETBRAINS_MONO);
        if (!code.regular().isMonospaced()) {
            throw settings.invalid(PdfOptions.CODE_FONT, code.name() + " is not a monospaced font");
        }
        Design design = new Design(
                paper,
                fontSize(settings, paper),
                settings.isOn(PdfOptions.TWO_SIDED),
                settings.isOn(PdfOptions.PRINT),
                new Typefaces(prose, code, library));
        if (design.columns() < FEWEST_COLUMNS || design.textHeight() < FEWEST_LINES * design.leading()) {
            throw settings.invalid(
                    settings.text(PdfOptions.FONT_SIZE).isEmpty() ? PdfOptions.PAPER : PdfOptions.FONT_SIZE,
                    "a page must hold " + FEWEST_LINES + " lines and " + FEWEST_COLUMNS
                            + " columns of code: choose larger paper or a smaller font size");
        }
        return design;
    }

    private static double fontSize(Settings settings, Paper paper) {
        String given = settings.text(PdfOptions.FONT_SIZE).strip();
        if (given.isEmpty()) {
            return Design.usualFontSize(paper);
        }
        Matcher points = POINTS.matcher(given);
        double size = points.matches() ? Double.parseDouble(points.group(1)) : 0;
        if (size < SMALLEST_FONT || size > LARGEST_FONT) {
            throw settings.invalid(PdfOptions.FONT_SIZE, "use a number of points from 6 to 24");
        }
        return size;
    }

    private static Family font(Settings settings, Option option, FontLibrary library, BundledFont usual) {
        String name = settings.text(option).strip();
        if (name.isEmpty()) {
            return usual.family();
        }
        Family family = FontLibrary.isFontFile(name)
                ? settings.file(option)
                        .flatMap(FontLibrary::fromFile)
                        .orElseThrow(() -> settings.invalid(
                                option, "the file is not a TrueType or OpenType font that may be embedded"))
                : library.named(name)
                        .orElseThrow(() -> settings.invalid(
                                option, "no font of this family is installed; a .ttf, .otf or .ttc file will also do"));
        if (!IntStream.rangeClosed(' ', '~').allMatch(family.regular()::has)) {
            throw settings.invalid(option, family.name() + " lacks some ASCII characters");
        }
        return family;
    }
}
