package dev.podbind.pdf.fop;

import dev.podbind.pdf.fo.FontUse;
import dev.podbind.pdf.fo.Hint;
import dev.podbind.pdf.text.Operators;
import dev.podbind.pdf.text.ParagraphStyle;
import dev.podbind.pdf.text.RunStyle;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/**
 * The inherited properties that say how text is set. FOP never sees them. Those that are derived again from the same
 * attributes are the same object, so each style is worked out once.
 */
final class TextProperties {
    private static final Set<String> OWN = Set.of(
            "font-family",
            "font-weight",
            "font-style",
            "font-size",
            "color",
            "baseline-shift",
            "text-decoration",
            "word-spacing",
            "word-spacing.minimum",
            "word-spacing.optimum",
            "word-spacing.maximum",
            "letter-spacing.minimum",
            "letter-spacing.optimum",
            "letter-spacing.maximum",
            "hyphenate",
            "hyphenation-remain-character-count",
            "hyphenation-push-character-count",
            "keep-together.within-line",
            "text-align",
            "text-align-last",
            "text-indent",
            "last-line-end-indent",
            "line-height",
            "line-stacking-strategy",
            "wrap-option",
            "white-space-collapse",
            "white-space-treatment",
            "linefeed-treatment",
            "widows",
            "orphans",
            Hint.HANGING.attribute(),
            Hint.UNLESS_ON_PAGE_OF.attribute());

    /** FOP needs these too, for the tags. */
    private static final Set<String> SHARED = Set.of("language", "country");

    /** The keys for what an attribute means only on an element within a line. */
    private static final String LITERAL = "literal";

    private static final String CODE = "code";
    private static final String GROUND = "ground";

    /** The tag for no language at all, which a listing has on a right-to-left page. */
    private static final String NO_LANGUAGE = "zxx";

    /** In German, a ligature must not join the parts of a compound; Turkish tells i from ı by the dot that fi hides. */
    private static final Set<String> UNLIGATED = Set.of("de", "tr", "az");

    private final Map<String, String> values;
    private final Map<String, Map<String, TextProperties>> derived = new HashMap<>();
    private final FontRegistry fonts;
    private final HyphenPoints hyphenation;
    private @Nullable RunStyle run;
    private @Nullable ParagraphStyle paragraph;

    TextProperties(FontRegistry fonts, HyphenPoints hyphenation) {
        this(Map.of(), fonts, hyphenation);
    }

    private TextProperties(Map<String, String> values, FontRegistry fonts, HyphenPoints hyphenation) {
        this.values = values;
        this.fonts = fonts;
        this.hyphenation = hyphenation;
    }

    static boolean isOwn(String attribute) {
        return OWN.contains(attribute);
    }

    /** Returns the properties within an element that has these attributes. */
    TextProperties with(Attributes attributes, boolean inLine) {
        TextProperties properties = this;
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getLocalName(i);
            String value = attributes.getValue(i);
            if (inLine && name.equals("hyphenate") && value.equals("false")) {
                properties = properties.with(LITERAL, "true");
            } else if (inLine && name.equals("role") && value.equals("Code")) {
                properties = properties.with(CODE, "true");
            } else if (inLine && name.equals("background-color")) {
                properties = properties.with(GROUND, value);
            } else if (OWN.contains(name) || SHARED.contains(name)) {
                properties = properties.with(name, value);
            }
        }
        return properties;
    }

    /** Returns those of a footnote's body, which is no part of the line in which its mark stands. */
    TextProperties apart() {
        return with(CODE, "")
                .with(GROUND, "")
                .with(Hint.HANGING.attribute(), "")
                .with("linefeed-treatment", "");
    }

    private TextProperties with(String name, String value) {
        Map<String, TextProperties> byValue = derived.computeIfAbsent(name, unused -> new HashMap<>());
        TextProperties properties = byValue.get(value);
        if (properties == null) {
            Map<String, String> changed = new HashMap<>(values);
            if (name.equals("word-spacing")) {
                Stream.of(".minimum", ".optimum", ".maximum").forEach(part -> changed.put(name + part, value));
            } else {
                changed.put(name, value);
            }
            properties = changed.equals(values) ? this : new TextProperties(changed, fonts, hyphenation);
            byValue.put(value, properties);
        }
        return properties;
    }

    RunStyle run() {
        if (run == null) {
            String family = get("font-family");
            FontUse font = fonts.named(
                    family.substring(1, family.indexOf('\'', 1)),
                    is("font-weight", "bold"),
                    is("font-style", "italic"));
            int spacing = length("word-spacing.optimum");
            run = new RunStyle(
                    fonts.typeface(font, !is(CODE, "true") && !UNLIGATED.contains(get("language"))),
                    length("font-size"),
                    colour(get("color")),
                    get(GROUND).isEmpty() ? null : colour(get(GROUND)),
                    length("baseline-shift"),
                    new RunStyle.Spacing(
                            spacing,
                            spacing - length("word-spacing.minimum"),
                            length("word-spacing.maximum") - spacing,
                            length("letter-spacing.maximum")),
                    breaking(),
                    effects(font));
        }
        return run;
    }

    private RunStyle.Breaking breaking() {
        if (is("keep-together.within-line", "always")) {
            return RunStyle.Breaking.WHOLE;
        } else if (is(LITERAL, "true")) {
            return RunStyle.Breaking.LITERAL;
        }
        return is("hyphenate", "true") ? RunStyle.Breaking.HYPHENATED : RunStyle.Breaking.PROSE;
    }

    private Set<RunStyle.Effect> effects(FontUse font) {
        Set<RunStyle.Effect> effects = EnumSet.noneOf(RunStyle.Effect.class);
        if (get("text-decoration").contains("underline")) {
            effects.add(RunStyle.Effect.UNDERLINE);
        }
        if (get("text-decoration").contains("line-through")) {
            effects.add(RunStyle.Effect.STRIKE);
        }
        if (font.isSlanted()) {
            effects.add(RunStyle.Effect.SLANT);
        }
        if (font.variant() == FontUse.Variant.DOTTED) {
            effects.add(is("language", "zh") ? RunStyle.Effect.DOTS_BELOW : RunStyle.Effect.DOTS_ABOVE);
        }
        return effects;
    }

    ParagraphStyle paragraph() {
        if (paragraph == null) {
            ParagraphStyle.Alignment alignment = alignment(get("text-align"));
            String last = get("text-align-last");
            paragraph = new ParagraphStyle(
                    alignment,
                    !last.isEmpty() && !last.equals("relative")
                            ? alignment(last)
                            : alignment == ParagraphStyle.Alignment.JUSTIFY
                                    ? ParagraphStyle.Alignment.START
                                    : alignment,
                    length("text-indent"),
                    -length("last-line-end-indent"),
                    length("font-size"),
                    length("line-height"),
                    !is("wrap-option", "no-wrap"),
                    is("linefeed-treatment", "preserve"),
                    is("language", NO_LANGUAGE) && is("linefeed-treatment", "preserve"),
                    hyphenation.of(
                            get("language"),
                            get("country"),
                            count("hyphenation-remain-character-count"),
                            count("hyphenation-push-character-count")));
        }
        return paragraph;
    }

    private static ParagraphStyle.Alignment alignment(String value) {
        return switch (value) {
            case "center" -> ParagraphStyle.Alignment.CENTER;
            case "end" -> ParagraphStyle.Alignment.END;
            case "justify" -> ParagraphStyle.Alignment.JUSTIFY;
            default -> ParagraphStyle.Alignment.START;
        };
    }

    /** Returns a number of lines or of letters, which in FO is 2 unless it is given. */
    int count(String name) {
        return get(name).isEmpty() ? 2 : Integer.parseInt(get(name));
    }

    @Nullable
    String hint(Hint hint) {
        String value = get(hint.attribute());
        return value.isEmpty() ? null : value;
    }

    private String get(String name) {
        return values.getOrDefault(name, "");
    }

    private boolean is(String name, String value) {
        return get(name).equals(value);
    }

    private int length(String name) {
        return thousandths(values.get(name));
    }

    /** Reads a length as podbind writes it, in points. None counts as 0. */
    static int thousandths(@Nullable String points) {
        return points == null ? 0 : (int) Math.round(1000 * Double.parseDouble(points.replace("pt", "")));
    }

    private static String colour(String hex) {
        return Operators.fillColour(HexFormat.fromHexDigits(hex, 1, hex.length()));
    }
}
