package dev.podbind.latex;

import dev.podbind.backend.Option;
import dev.podbind.backend.Settings;
import dev.podbind.theme.PageStyle;
import dev.podbind.theme.Theme;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The paper and the binding that the book has chosen under {@code [pdf]}, which LaTeX follows. Lengths are in points.
 *
 * @param name the classes' option for this paper; empty if they have none
 * @param printed whether links give their pages
 */
record BookPage(String name, double width, double height, boolean twoSided, boolean printed) {
    static final BookPage A4 = new BookPage("a4paper", 595.28, 841.89, false, false);

    private static final Map<String, String> NAMED = Map.of(
            "a3",
            "297x420mm",
            "a4",
            "210x297mm",
            "a5",
            "148x210mm",
            "b5",
            "176x250mm",
            "letter",
            "8.5x11in",
            "legal",
            "8.5x14in");
    private static final Map<String, Double> UNITS = Map.of("in", 72.0, "mm", 72 / 25.4, "cm", 72 / 2.54, "pt", 1.0);
    private static final String LENGTH = "(\\d{1,5}(?:\\.\\d{1,4})?)(in|mm|cm|pt)";
    private static final double SMALLEST_SIDE = 200;
    private static final double LONGEST_SIDE = 14_400;

    /** The share of A4's width for each point that the theme's widest code line takes. */
    private static final double WIDTH_PER_POINT = 0.7 / 722.4;

    private static final double WIDEST_TEXT = 0.8;
    private static final double TEXT_HEIGHT = 0.79;

    static BookPage of(Settings pdf) {
        Option paper = Option.text("paper", "a4", "");
        String key = pdf.text(paper).toLowerCase(Locale.ROOT).replace(" ", "");
        Matcher size = Pattern.compile(LENGTH + "?[x×]" + LENGTH).matcher(NAMED.getOrDefault(key, key));
        if (!size.matches()) {
            throw pdf.invalid(paper, "use a3, a4, a5, b5, letter, legal, or width and height, as in 6x9in");
        }
        double width = points(size.group(1), Objects.requireNonNullElse(size.group(2), size.group(4)));
        double height = points(size.group(3), size.group(4));
        if (Math.min(width, height) < SMALLEST_SIDE || Math.max(width, height) > LONGEST_SIDE) {
            throw pdf.invalid(paper, "LaTeX needs sides from 200pt to 200in");
        }
        boolean bound =
                isOn(pdf, "press") || pdf.value(Option.text("printer", "", "")).isPresent();
        return new BookPage(
                NAMED.containsKey(key) && !key.equals("a3") ? key + "paper" : "",
                width,
                height,
                bound || isOn(pdf, "two-sided"),
                bound || isOn(pdf, "print"));
    }

    private static boolean isOn(Settings pdf, String name) {
        return pdf.isOn(Option.onOff(name, false, ""));
    }

    private static double points(String number, String unit) {
        return Double.parseDouble(number) * Objects.requireNonNull(UNITS.get(unit));
    }

    /** Returns the options of the package geometry. */
    String geometry(Theme theme) {
        PageStyle.Margins margins = theme.page().margins();
        return (name.isEmpty()
                        ? "papersize={" + ThemeMacros.number(width) + "bp," + ThemeMacros.number(height) + "bp},"
                        : "")
                + margins(
                        "inner",
                        margins.inner(),
                        "outer",
                        margins.outer(),
                        (twoSided ? "hmarginratio=6:5" : "hcentering") + ",hscale="
                                + ThemeMacros.number(textWidth(theme) / width))
                + "," + margins("top", margins.top(), "bottom", margins.bottom(), "vcentering,vscale=" + TEXT_HEIGHT);
    }

    double textWidth(Theme theme) {
        PageStyle.Margins margins = theme.page().margins();
        double code = theme.page().codeColumns()
                * theme.fonts().sizes().get(0)
                * theme.sizes().code();
        return within(
                width,
                margins.inner(),
                margins.outer(),
                Math.min(WIDEST_TEXT * width, code * WIDTH_PER_POINT * A4.width));
    }

    double textHeight(Theme theme) {
        PageStyle.Margins margins = theme.page().margins();
        return within(height, margins.top(), margins.bottom(), TEXT_HEIGHT * height);
    }

    private static double within(double side, OptionalDouble one, OptionalDouble other, double automatic) {
        return one.isEmpty() && other.isEmpty()
                ? automatic
                : side - one.orElseGet(other::getAsDouble) - other.orElseGet(one::getAsDouble);
    }

    private static String margins(
            String first, OptionalDouble one, String second, OptionalDouble other, String automatic) {
        if (one.isEmpty() && other.isEmpty()) {
            return automatic;
        }
        return first + "=" + ThemeMacros.number(one.orElseGet(other::getAsDouble)) + "bp," + second + "="
                + ThemeMacros.number(other.orElseGet(one::getAsDouble)) + "bp";
    }
}
