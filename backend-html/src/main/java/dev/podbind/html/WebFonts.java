package dev.podbind.html;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.backend.Settings;
import dev.podbind.fonts.BundledFont;
import dev.podbind.fonts.Face;
import dev.podbind.fonts.FontSubset;
import dev.podbind.theme.Theme;
import dev.podbind.xhtml.XhtmlContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Supplies a theme's fonts. A bundled font or a font file goes with the pages. An installed font is only named, since
 * the output must not depend on the machine that makes it.
 */
final class WebFonts {
    /** A face of a bundled family, or a theme's own file if {@code bundled} is null. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Source(
            String role,
            boolean bold,
            boolean italic,
            @Nullable Face bundled,
            byte[] bytes) {}

    private static final int MOST_BYTES = 32 << 20;
    private static final String SANS = "system-ui, sans-serif";

    private final List<Source> sources = new ArrayList<>();
    private final Set<String> licences = new TreeSet<>();
    private final StringBuilder families = new StringBuilder(":root {");

    private final Settings settings;

    WebFonts(Settings settings) {
        this.settings = settings;
        Theme.Fonts fonts = settings.theme().fonts();
        String generic = fonts.serif() ? "Georgia, serif" : SANS;
        families.append(" --body-font: " + family("body", fonts.body()) + ", " + generic + ";");
        boolean same = fonts.heading().name().equals(fonts.body().name());
        families.append(" --heading-font: "
                + (same ? "var(--body-font)" : family("heading", fonts.heading()) + ", " + generic) + ";");
        families.append(" --code-font: " + family("code", fonts.code()) + ", ui-monospace, monospace; }\n");
    }

    /** Returns the font's name in CSS. */
    private String family(String role, Theme.Font font) {
        Path file = font.file();
        if (file != null) {
            sources.add(new Source(role, false, false, null, checked(font, read(font, file))));
            return "podbind-" + role;
        }
        for (BundledFont bundled : BundledFont.values()) {
            if (bundled.family().name().equalsIgnoreCase(font.name())) {
                for (int variant = 0; variant < 4; variant++) {
                    Face face = bundled.family().face(variant % 2 == 1, variant >= 2);
                    sources.add(new Source(role, variant % 2 == 1, variant >= 2, face, face.bytes()));
                }
                licences.add(bundled.licence());
                return "podbind-" + role;
            }
        }
        return quoted(font.name());
    }

    private byte[] read(Theme.Font font, Path file) {
        try {
            return settings.files().read(file, MOST_BYTES);
        } catch (IOException failure) {
            throw DiagnosticCode.LIMIT.refusal(
                    Objects.requireNonNullElse(font.position(), Position.of(file.toString())),
                    "cannot put the font " + font.name() + " on the web: " + failure.getMessage());
        }
    }

    /** Attaches the font files, and returns the CSS that names them. */
    String attach(Job job) throws IOException {
        StringBuilder css = new StringBuilder();
        for (Source source : sources) {
            String name = source.bundled() != null ? source.bundled().name() : "podbind-" + source.role();
            String path = "fonts/" + name + "." + format(source.bytes());
            job.attach(path, source.bytes());
            css.append(fontFace(source, path));
        }
        if (!licences.isEmpty()) {
            job.attach(
                    "fonts/podbind-licences.txt", String.join("\n\n", licences).getBytes(StandardCharsets.UTF_8));
        }
        return css.append(families).toString();
    }

    /** Returns CSS that holds the fonts; of a bundled one, only these characters. */
    String embedded(BitSet characters) throws IOException {
        StringBuilder css = new StringBuilder();
        for (String licence : licences) {
            css.append("/*\n")
                    .append(licence.replace("*/", "* /")
                            .replace('<', '(')
                            .replace('>', ')')
                            .replace("\r", ""))
                    .append("\n*/\n");
        }
        for (Source source : sources) {
            Face face = source.bundled();
            byte[] bytes = face == null
                    ? source.bytes()
                    : FontSubset.of(
                            face, characters.stream().filter(face::has).boxed().collect(Collectors.toSet()));
            css.append(fontFace(source, XhtmlContext.dataUrl("font/" + format(bytes), bytes)));
        }
        return css.append(families).toString();
    }

    private static byte[] checked(Theme.Font font, byte[] bytes) {
        if (FontFormat.of(bytes).isEmpty()) {
            throw DiagnosticCode.BAD_THEME.refusal(
                    Objects.requireNonNullElse(font.position(), Position.of(font.name())),
                    "the font \"" + font.name() + "\": the file is not a whole TrueType, OpenType or WOFF font");
        }
        return bytes;
    }

    private static String format(byte[] font) {
        return FontFormat.of(font).orElseThrow();
    }

    private static String fontFace(Source source, String url) {
        return "@font-face { font-family: podbind-" + source.role() + "; font-weight: "
                + (source.bold() ? "bold" : "normal") + "; font-style: " + (source.italic() ? "italic" : "normal")
                + "; font-display: swap; src: url(" + url + "); }\n";
    }

    private static String quoted(String name) {
        StringBuilder css = new StringBuilder("\"");
        for (int c : name.codePoints().toArray()) {
            css.append(
                    Character.isLetterOrDigit(c) || c == ' '
                            ? Character.toString(c)
                            : "\\" + Integer.toHexString(c) + " ");
        }
        return css.append('"').toString();
    }
}
