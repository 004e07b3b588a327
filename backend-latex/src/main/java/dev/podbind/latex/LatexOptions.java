package dev.podbind.latex;

import dev.podbind.backend.Option;
import dev.podbind.backend.Settings;
import dev.podbind.theme.Theme;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The user's choices, checked.
 *
 * @param documentClass empty for podbind's own design on {@code article} or {@code book}
 * @param preamble the text of the user's preamble, or empty
 */
record LatexOptions(
        String documentClass,
        String classOptions,
        int columns,
        String preamble,
        boolean fragment,
        boolean unicode,
        Theme theme,
        BookPage page) {
    private static final Option CLASS =
            Option.text("class", "", "Document class, whose own headings and margins then apply.");
    private static final Option CLASS_OPTIONS = Option.text(
            "class-options", "", "Options of the document class. Default: the book's paper, sides and size.");
    private static final Option COLUMNS =
            Option.text("columns", "", "Characters of code across the text area. Default: 88, or as the theme has it.");
    private static final Option PREAMBLE =
            Option.file("preamble", "LaTeX to add at the end of the preamble.").as(Option.Role.RAW_MARKUP);
    private static final Option FRAGMENT =
            Option.onOff("fragment", false, "Write the body only, for \\input, and podbind.sty beside it.");
    private static final Option UNICODE =
            Option.onOff("unicode", false, "Keep every character, for xelatex or lualatex with fonts of your own.");

    static final List<Option> ALL = List.of(CLASS, CLASS_OPTIONS, COLUMNS, PREAMBLE, FRAGMENT, UNICODE);

    private static final int MOST_PREAMBLE_BYTES = 32 << 20;
    private static final double LEAST_TURNED = 1.3;
    private static final int FEWEST_COLUMNS = 30;
    private static final int MOST_COLUMNS = 200;

    /** In points: a character of 8.5-point code. */
    private static final double NARROWEST_COLUMN = 4.46;

    /** In points: ten lines of prose. */
    private static final double LEAST_TEXT_HEIGHT = 140;

    static LatexOptions from(Settings settings) {
        boolean fragment = settings.isOn(FRAGMENT);
        String preamble = preamble(settings);
        if (fragment && !preamble.isEmpty()) {
            throw settings.invalid(
                    PREAMBLE, "a fragment has no preamble; put it in the document that inputs the fragment");
        }
        BookPage book = BookPage.of(settings.ofTable("pdf"));
        // The user's own class options name their own paper.
        BookPage page = fragment || settings.value(CLASS_OPTIONS).isPresent()
                ? new BookPage(BookPage.A4.name(), BookPage.A4.width(), BookPage.A4.height(), false, book.printed())
                : book;
        if (!fragment && settings.value(CLASS).isEmpty()) {
            checkMargins(settings, page);
        }
        return new LatexOptions(
                checked(settings, CLASS, "-_", "a class name has letters, digits and hyphens only"),
                classOptions(settings, page),
                columns(settings, page),
                preamble,
                fragment,
                settings.isOn(UNICODE),
                settings.theme(),
                page);
    }

    /** Whether the fonts and packages are all podbind's, so that {@code "} is known to print as itself. */
    boolean knowsFonts() {
        return !fragment && !unicode && preamble.isEmpty() && documentClass.isEmpty();
    }

    boolean mayLoadBabel() {
        return fragment || !documentClass.isEmpty() || preamble.contains("babel") || preamble.contains("polyglossia");
    }

    /** Returns the columns of a page that is turned, or 0 if none can be. */
    int landscapeColumns() {
        // Of the paper that the user's class options name, only this much is sure.
        boolean known = classOptions.contains(page.name());
        return !isDesigned()
                ? 0
                : (int) (columns * (known ? page.textHeight(theme) / page.textWidth(theme) : LEAST_TURNED));
    }

    /** Whether headings, margins and running heads are podbind's. */
    boolean isDesigned() {
        return !fragment && documentClass.isEmpty();
    }

    private static void checkMargins(Settings settings, BookPage page) {
        Theme theme = settings.theme();
        if (page.textWidth(theme) < FEWEST_COLUMNS * NARROWEST_COLUMN || page.textHeight(theme) < LEAST_TEXT_HEIGHT) {
            throw settings.ofTable("")
                    .invalid(
                            Option.text("theme", "", ""),
                            "its margins leave no room for the text: choose narrower margins or larger paper");
        }
    }

    private static String classOptions(Settings settings, BookPage page) {
        if (settings.value(CLASS_OPTIONS).isPresent()) {
            return checked(settings, CLASS_OPTIONS, "-_,=.: ", "class options have letters, digits and , = . : - only");
        }
        // The classes know three sizes, and Latin Modern is small for its size.
        long points = Math.round(settings.theme().fonts().size(page.width()));
        return Math.max(10, Math.min(12, points)) + "pt," + (page.name().isEmpty() ? "" : page.name() + ",")
                + (page.twoSided() ? "twoside" : "oneside");
    }

    private static String checked(Settings settings, Option option, String signs, String rule) {
        String value = settings.text(option);
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (!Ascii.isLetterOrDigit(c) && signs.indexOf(c) < 0) {
                throw settings.invalid(option, rule);
            }
        }
        return value;
    }

    private static int columns(Settings settings, BookPage page) {
        if (settings.value(COLUMNS).isEmpty()) {
            int fitting = page.width() < BookPage.A4.width() - 1
                    ? (int) (page.textWidth(settings.theme()) / NARROWEST_COLUMN)
                    : MOST_COLUMNS;
            return Math.max(
                    FEWEST_COLUMNS, Math.min(fitting, settings.theme().page().codeColumns() + 2));
        }
        String rule = "give a whole number from " + FEWEST_COLUMNS + " to " + MOST_COLUMNS;
        int columns;
        try {
            columns = Integer.parseInt(settings.text(COLUMNS));
        } catch (NumberFormatException e) {
            throw settings.invalid(COLUMNS, rule);
        }
        if (columns < FEWEST_COLUMNS || columns > MOST_COLUMNS) {
            throw settings.invalid(COLUMNS, rule);
        }
        return columns;
    }

    private static String preamble(Settings settings) {
        Optional<Path> file = settings.file(PREAMBLE);
        if (file.isEmpty()) {
            return "";
        }
        try {
            byte[] bytes = settings.files().read(file.get(), MOST_PREAMBLE_BYTES);
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.substring(text.startsWith("\ufeff") ? 1 : 0).replace("\r\n", "\n");
        } catch (CharacterCodingException e) {
            throw settings.invalid(PREAMBLE, "the file is not in UTF-8");
        } catch (IOException e) {
            throw settings.invalid(PREAMBLE, "cannot read the file: " + e.getMessage());
        }
    }
}
