package dev.podbind.cover;

import dev.podbind.fonts.BundledFont;
import dev.podbind.fonts.Face;
import dev.podbind.fonts.Family;
import dev.podbind.fonts.FontLibrary;
import dev.podbind.fonts.HanForms;
import dev.podbind.fonts.ShapedText;
import dev.podbind.fonts.Shaper;
import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a line of text into glyphs: chooses the fonts, orders the directions, shapes and kerns. */
final class Lettering {
    /** A font, and which of its faces. */
    record Style(Family family, boolean bold, boolean italic) {}

    private record Stretch(String text, Face face, boolean shaped, boolean rightToLeft) {}

    private static final Set<UnicodeScript> ALPHABETS =
            Set.of(UnicodeScript.COMMON, UnicodeScript.LATIN, UnicodeScript.GREEK, UnicodeScript.CYRILLIC);
    private static final Set<UnicodeScript> EAST_ASIAN =
            Set.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);
    private static final Pattern CLUSTER = Pattern.compile("\\X");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\ufe00-\\ufe0f]");

    private final FontLibrary library;
    private final Locale language;
    private final boolean serif;
    private final boolean rightToLeft;
    private final Outlines outlines = new Outlines();
    private final Set<String> missing = new LinkedHashSet<>();

    Lettering(FontLibrary library, Locale language, boolean serif, boolean rightToLeft) {
        this.library = library;
        this.language = language;
        this.serif = serif;
        this.rightToLeft = rightToLeft;
    }

    Locale language() {
        return language;
    }

    /** Returns the characters that were left out, since no font draws them. */
    Set<String> missing() {
        return missing;
    }

    /** Returns the width in ems. */
    double width(String text, Style style) {
        double width = 0;
        for (Stretch stretch : stretches(text, style)) {
            width += glyphs(stretch).width();
        }
        return width;
    }

    /** Returns the runs from left to right. */
    List<GlyphRun> set(String text, Style style) throws IOException {
        List<GlyphRun> runs = new ArrayList<>();
        for (Stretch stretch : stretches(text, style)) {
            ShapedText glyphs = glyphs(stretch);
            boolean literal = !stretch.shaped
                    && glyphs.glyphs().size() == stretch.text.codePoints().count();
            runs.add(new GlyphRun(stretch.text, stretch.face, glyphs, literal, outlines.of(stretch.face, glyphs)));
        }
        return runs;
    }

    private List<Stretch> stretches(String text, Style style) {
        Bidi bidi = new Bidi(
                text, rightToLeft ? Bidi.DIRECTION_DEFAULT_RIGHT_TO_LEFT : Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Stretch> stretches = new ArrayList<>();
        byte[] levels = new byte[text.length()];
        Matcher cluster = CLUSTER.matcher(text);
        Stretch last = null;
        while (cluster.find()) {
            byte level = (byte) bidi.getLevelAt(cluster.start());
            boolean continues = last != null && levels[stretches.size() - 1] == level;
            Stretch next = stretch(cluster.group(), style, level % 2 == 1, continues ? last : null);
            if (next == null) {
                missing.add(cluster.group());
            } else if (last != null && continues && last.face.equals(next.face) && last.shaped == next.shaped) {
                last = new Stretch(last.text + next.text, last.face, last.shaped, last.rightToLeft);
                stretches.set(stretches.size() - 1, last);
            } else {
                levels[stretches.size()] = level;
                stretches.add(next);
                last = next;
            }
        }
        Stretch[] ordered = stretches.toArray(Stretch[]::new);
        if (ordered.length > 1) {
            Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        }
        return List.of(ordered);
    }

    private @Nullable Stretch stretch(String given, Style style, boolean reversed, @Nullable Stretch before) {
        String cluster = given.replace('\u00a0', ' ');
        String visible = INVISIBLE.matcher(cluster).replaceAll("");
        UnicodeScript script = UnicodeScript.of(cluster.codePointAt(0));
        // Spaces and signs stay with the shaped word before them.
        if (before != null && before.shaped && script == UnicodeScript.COMMON && before.face.hasAll(visible)) {
            return new Stretch(cluster, before.face, true, reversed);
        }
        boolean joining = !ALPHABETS.contains(script) && !EAST_ASIAN.contains(script);
        boolean shaped = joining || reversed || visible.codePoints().count() > 1;
        Face face = face(visible, style, script, joining);
        return face == null || (shaped && face.shaper().isEmpty())
                ? null
                : new Stretch(shaped ? cluster : visible, face, shaped, reversed);
    }

    private @Nullable Face face(String cluster, Style style, UnicodeScript script, boolean joining) {
        List<Family> near = new ArrayList<>(List.of(style.family));
        if (joining) {
            if (serif) {
                library.named((script == UnicodeScript.ARABIC ? "Noto Naskh " : "Noto Serif ") + script)
                        .ifPresent(near::add);
            }
            library.named("Noto Sans " + script).ifPresent(near::add);
        }
        near.add((serif ? BundledFont.TINOS : BundledFont.SOURCE_SANS).family());
        near.add(BundledFont.DEJAVU_SANS.family());
        Face found = first(near, cluster, style);
        return found != null ? found : first(library.installed(), cluster, style);
    }

    private @Nullable Face first(List<Family> families, String cluster, Style style) {
        for (Family family : families) {
            if (family.regular().hasAll(cluster)) {
                Family regional = HanForms.of(family, language, library);
                Face face = regional.face(style.bold, style.italic);
                return face.hasAll(cluster) ? face : family.regular();
            }
        }
        return null;
    }

    private static ShapedText glyphs(Stretch stretch) {
        Face face = stretch.face;
        if (stretch.shaped) {
            Shaper shaper = face.shaper().orElseThrow();
            return shaper.shape(stretch.text, stretch.rightToLeft);
        }
        List<ShapedText.Glyph> glyphs = new ArrayList<>();
        double x = 0;
        int previous = 0;
        for (int at = 0; at < stretch.text.length(); at += Character.charCount(previous)) {
            int c = stretch.text.codePointAt(at);
            x += previous == 0 ? 0 : face.kerning(previous, c);
            glyphs.add(new ShapedText.Glyph(face.glyph(c), at, x, 0));
            x += face.advance(c);
            previous = c;
        }
        return new ShapedText(glyphs, x);
    }
}
