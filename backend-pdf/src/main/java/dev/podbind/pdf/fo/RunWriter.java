package dev.podbind.pdf.fo;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.pdf.design.Scripts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes runs of text with as few elements as will do: they are what a formatter spends its time on. */
final class RunWriter {
    private static final Pattern CLUSTER = Pattern.compile("\\X");
    private static final Pattern CASE_STRETCH = Pattern.compile("\\p{Ll}+|[^\\p{Ll}]+");

    /** Words such as "compile-time" and "and/or", which may break where they are joined. */
    private static final Pattern COMPOUNDS = Pattern.compile("\\(?\\p{L}{2,}+(?:[-/]\\p{L}{2,}+){1,9}+[.,;:)]*+");

    private static final double SMALL_CAPS_SCALE = 0.8;
    private static final double MOST_GROWTH = 1.2;

    /** A longer name may break after a slash or a hyphen, or it would leave the line before it very loose. */
    private static final int LONGEST_KEPT_WORD = 24;

    private final Context context;
    private final FoWriter fo;

    RunWriter(Context context) {
        this.context = context;
        this.fo = context.fo;
    }

    /** Writes a run of filled text within an element that is set like {@code inherited}. */
    void prose(Run run, Styles styles, Run inherited) {
        if (styles.has(Style.SMALL_CAPS) && run.font().variant() == FontUse.Variant.PLAIN) {
            for (Matcher stretch = CASE_STRETCH.matcher(run.text()); stretch.find(); ) {
                prose(smallCaps(run.withText(stretch.group())), styles.without(Style.SMALL_CAPS), inherited);
            }
        } else if (run.font().variant() == FontUse.Variant.EMOJI) {
            // FOP 2.12 would end a line within a joined sequence.
            open(run, styles, inherited, true);
            fo.set("hyphenate", "false")
                    .set("keep-together.within-line", "always")
                    .text(run.text())
                    .close();
        } else if (styles.hyphenated()) {
            boolean opened = open(run, styles, inherited, false);
            fo.text(run.text());
            closeIf(opened);
        } else {
            open(run, styles, inherited, true);
            fo.set("hyphenate", "false").setIf(styles.monospaced(), "role", "Code");
            // A space in code is a character like the others, which justification must not stretch.
            fo.setIf(
                    styles.monospaced()
                            && (run.text().contains(" ") || run.text().contains("\u00a0")),
                    "word-spacing",
                    "0pt");
            if (!styles.monospaced() && COMPOUNDS.matcher(run.text()).matches()) {
                fo.text(run.text());
            } else {
                unbrokenWords(run.text());
            }
            fo.close();
        }
    }

    /** Writes a run of a code block, in which every character must keep to its columns. */
    void verbatim(Run run, Styles styles, Run inherited) {
        boolean raised = styles.has(Style.SUPERSCRIPT) || styles.has(Style.SUBSCRIPT);
        if (raised || (run.font().isNamedLike(inherited.font()) && isNarrow(run.text()))) {
            boolean opened = open(run, styles, inherited, false);
            fo.text(run.text());
            closeIf(opened);
        } else if (run.font().variant() == FontUse.Variant.EMOJI) {
            fitted(run, styles, inherited, MOST_GROWTH);
        } else if (run.font().variant() == FontUse.Variant.SHAPED) {
            fitted(run, styles, inherited, 1);
        } else {
            fittedClusters(run, styles, inherited);
        }
    }

    /** Neighbours that need the same scale share an element, so that CJK text is not one element a character. */
    private void fittedClusters(Run run, Styles styles, Run inherited) {
        StringBuilder alike = new StringBuilder();
        double sharedScale = 0;
        for (Matcher clusters = CLUSTER.matcher(run.text()); clusters.find(); ) {
            Run cluster = run.withText(clusters.group());
            double scale = roomFor(cluster) / cluster.width();
            if (!alike.isEmpty() && (scale != sharedScale || scale > MOST_GROWTH + 0.001)) {
                fitted(run.withText(alike.toString()), styles, inherited, MOST_GROWTH);
                alike.setLength(0);
            }
            alike.append(cluster.text());
            sharedScale = scale;
        }
        fitted(run.withText(alike.toString()), styles, inherited, MOST_GROWTH);
    }

    private void fitted(Run run, Styles styles, Run inherited, double mostGrowth) {
        double room = roomFor(run);
        double width = run.width();
        Run scaled = width == 0 || room == 0 ? run : run.scaled(Math.min(mostGrowth, room / width));
        double spare = room - scaled.width();
        fo.open("inline");
        scaled.setProperties(inherited, context);
        decorate(styles);
        if (spare > 0.05) {
            fo.set("padding-start", spare / 2).set("padding-end", spare / 2);
        }
        fo.text(run.text()).close();
    }

    private double roomFor(Run run) {
        int columns = 0;
        for (Matcher clusters = CLUSTER.matcher(run.text()); clusters.find(); ) {
            columns += run.font().variant() == FontUse.Variant.EMOJI
                    ? 2
                    : columnsOf(run.text().codePointAt(clusters.start()));
        }
        return columns * context.design.column();
    }

    private static boolean isNarrow(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x1100 && columnsOf(text.codePointAt(i)) > 1) {
                return false;
            }
        }
        return true;
    }

    private static int columnsOf(int codePoint) {
        if (Scripts.isInvisible(codePoint)) {
            return 0;
        }
        int width = UCharacter.getIntPropertyValue(codePoint, UProperty.EAST_ASIAN_WIDTH);
        return width == UCharacter.EastAsianWidth.WIDE || width == UCharacter.EastAsianWidth.FULLWIDTH ? 2 : 1;
    }

    private static Run smallCaps(Run run) {
        FontUse font = run.font();
        boolean lower = run.text()
                .codePoints()
                .allMatch(c -> Character.isLowerCase(c) && font.face().has(Character.toUpperCase(c)));
        FontUse capitals = new FontUse(font.family(), font.bold(), font.italic(), FontUse.Variant.CAPITALS);
        return lower ? new Run(run.text(), capitals, run.size() * SMALL_CAPS_SCALE, run.colour()) : run;
    }

    /** Lets the text break at spaces only: {@code --verbose} must not end a line with its hyphens. */
    private void unbrokenWords(String text) {
        if (text.indexOf(' ') < 0) {
            fo.setIf(needsKeep(text), "keep-together.within-line", "always").text(text);
            return;
        }
        for (int start = 0; start < text.length(); ) {
            int space = text.indexOf(' ', start);
            int end = space < 0 ? text.length() : Math.max(space, start + 1);
            String word = text.substring(start, end);
            if (needsKeep(word)) {
                fo.open("wrapper")
                        .set("keep-together.within-line", "always")
                        .text(word)
                        .close();
            } else {
                fo.text(word);
            }
            start = end;
        }
    }

    private static boolean needsKeep(String word) {
        return word.length() > 1
                && word.length() <= LONGEST_KEPT_WORD
                && word.indexOf('\u00ad') < 0
                && word.chars().anyMatch(c -> c < 0x80 && !Character.isLetterOrDigit(c));
    }

    private boolean open(Run run, Styles styles, Run inherited, boolean always) {
        boolean shifted = styles.has(Style.SUPERSCRIPT) || styles.has(Style.SUBSCRIPT);
        boolean decorated = styles.has(Style.UNDERLINE) || styles.has(Style.STRIKE);
        if (!always && !shifted && !decorated && run.looksLike(inherited)) {
            return false;
        }
        // A wrapper costs far less than an inline, but it has no baseline of its own.
        boolean sameBaseline =
                !shifted && run.size() == inherited.size() && run.font().isNamedLike(inherited.font());
        fo.open(sameBaseline ? "wrapper" : "inline");
        run.setProperties(inherited, context);
        if (shifted) {
            fo.set("baseline-shift", run.size() * (styles.has(Style.SUPERSCRIPT) ? 0.48 : -0.2));
        }
        decorate(styles);
        return true;
    }

    private void decorate(Styles styles) {
        String lines =
                (styles.has(Style.UNDERLINE) ? "underline " : "") + (styles.has(Style.STRIKE) ? "line-through" : "");
        fo.setIf(!lines.isEmpty(), "text-decoration", lines.strip());
    }

    private void closeIf(boolean opened) {
        if (opened) {
            fo.close();
        }
    }
}
