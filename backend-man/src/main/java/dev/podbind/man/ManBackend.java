package dev.podbind.man;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Option;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import java.util.List;

/** The format {@code man}. */
public final class ManBackend implements Backend {
    static final Option SECTION = Option.text(
            "section",
            "",
            "Section of the manual, such as 8, or one for each digit: 1p,3pm. Default: 3pm or 3raku for modules, else 1.");
    static final Option SOURCE = Option.text(
                    "source", "", "Name and version of the package, for the footer. Default: the project's.")
            .as(Option.Role.RELEASE_NAME);
    static final Option MANUAL = Option.text("manual", "", "Title of the manual, for the header.");
    static final Option DATE =
            Option.text("date", "", "Date for the footer. Default: SOURCE_DATE_EPOCH, else the input's.");
    static final Option TREE = Option.onOff("tree", false, "Sort the pages into man1/, man3/ and so on.");
    static final Option ALIASES =
            Option.onOff("aliases", false, "Write a page for each further name in NAME, which points to the first.");
    static final Option GZIP = Option.onOff("gzip", false, "Compress each page.");
    static final Option ENCODING = Option.choice(
            "encoding",
            List.of("utf-8", "groff", "ascii"),
            "How to write what is not ASCII: as it is, as groff's escapes, or transliterated.");
    static final Option WRAP_CODE = Option.onOff("wrap-code", false, "Break code lines that do not fit 80 columns.");

    @Override
    public String format() {
        return "man";
    }

    @Override
    public boolean recognises(String fileName) {
        String page = fileName.endsWith(Gzip.SUFFIX)
                ? fileName.substring(0, fileName.length() - Gzip.SUFFIX.length())
                : fileName;
        int dot = page.lastIndexOf('.');
        String suffix = page.substring(dot + 1);
        return dot > 0 && (suffix.equals("man") || isNumberedSection(suffix));
    }

    /** Whether this is a digit from 1 to 9 and then only letters, as in {@code 3pm}. */
    static boolean isNumberedSection(String section) {
        for (int i = 1; i < section.length(); i++) {
            if (section.charAt(i) > 'z' || !Character.isLetter(section.charAt(i))) {
                return false;
            }
        }
        return !section.isEmpty() && section.charAt(0) >= '1' && section.charAt(0) <= '9';
    }

    @Override
    public List<Option> options() {
        return List.of(SECTION, SOURCE, MANUAL, DATE, TREE, ALIASES, GZIP, ENCODING, WRAP_CODE);
    }

    @Override
    public Renderer open(Settings settings) {
        return new ManRenderer(settings);
    }
}
