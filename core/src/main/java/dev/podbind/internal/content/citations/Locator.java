package dev.podbind.internal.content.citations;

import de.undercouch.citeproc.csl.CSLLabel;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a work that an annotation such as "pp. 3-5" names. The style words the label, in its locale. */
record Locator(CSLLabel label, String text) {
    /** CSL calls a locator without a label a page. So free text gets this label, whose term is left empty. */
    static final CSLLabel UNLABELLED = CSLLabel.OPUS;

    private static final Pattern LABELLED = Pattern.compile("(\\p{L}++|[§¶]++)\\.?\\s*+([\\dIVXLCivxlc].*+)");

    static Locator of(String annotation) {
        Matcher parts = LABELLED.matcher(annotation);
        if (!parts.matches()) {
            return new Locator(
                    Character.isDigit(annotation.charAt(0)) && !annotation.contains(":") ? CSLLabel.PAGE : UNLABELLED,
                    annotation);
        }
        CSLLabel label = switch (parts.group(1).toLowerCase(Locale.ROOT)) {
            case "p", "pp", "page", "pages" -> CSLLabel.PAGE;
            case "ch", "chap", "chaps", "chapter", "chapters" -> CSLLabel.CHAPTER;
            case "sec", "sect", "section", "sections", "§", "§§" -> CSLLabel.SECTION;
            case "fig", "figs", "figure", "figures" -> CSLLabel.FIGURE;
            case "vol", "vols", "volume", "volumes" -> CSLLabel.VOLUME;
            case "para", "paras", "paragraph", "¶" -> CSLLabel.PARAGRAPH;
            case "l", "ll", "line", "lines" -> CSLLabel.LINE;
            case "pt", "part" -> CSLLabel.PART;
            default -> UNLABELLED;
        };
        return new Locator(label, label == UNLABELLED ? annotation : parts.group(2));
    }

    /** Returns a locale in which {@link #UNLABELLED} has no words. */
    static String withEmptyTerm(String localeXml) {
        return localeXml.replaceAll("(?s)(<term name=\"" + UNLABELLED + "\"[^>]*>).*?</term>", "$1</term>");
    }
}
