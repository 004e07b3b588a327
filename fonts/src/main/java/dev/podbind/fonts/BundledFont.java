package dev.podbind.fonts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The fonts that come with podbind. All have TrueType outlines, and licences that allow embedding and subsetting. */
public enum BundledFont {
    /** For prose. Its bold is the semibold, which is enough for emphasis and quieter in headings. */
    SOURCE_SANS(
            "Source Sans Pro",
            "/fonts/ttf/SourceSansPro/",
            "OFL.txt",
            "SourceSansPro",
            "-Regular",
            "-SemiBold",
            "Italic"),
    /** For the prose of a paperback. It has Latin letters only. */
    CALADEA("Caladea", "/fonts/Caladea/", "OFL.txt", "Caladea", "-Regular", "-Bold", "Italic"),
    /** For Greek and Cyrillic beside Caladea, whose height and weight it has. */
    TINOS("Tinos", "/fonts/Tinos/", "LICENSE.txt", "Tinos", "-Regular", "-Bold", "Italic"),
    /** For code. */
    JETBRAINS_MONO(
            "JetBrains Mono",
            "/com/formdev/flatlaf/fonts/jetbrains_mono/",
            "OFL.txt",
            "JetBrainsMono",
            "-Regular",
            "-Bold",
            "Italic"),
    /** The widest repertoire: symbols, mathematics, Greek, Cyrillic, Hebrew and Arabic. */
    DEJAVU_SANS("DejaVu Sans", Folders.DEJAVU, "LICENSE", "DejaVuSans", "", "-Bold", "Oblique"),
    /** For symbols in code. */
    DEJAVU_SANS_MONO("DejaVu Sans Mono", Folders.DEJAVU, "LICENSE", "DejaVuSansMono", "", "-Bold", "Oblique"),
    /** For prose with serifs, and for mathematical letters. */
    DEJAVU_SERIF("DejaVu Serif", Folders.DEJAVU, "LICENSE", "DejaVuSerif", "", "-Bold", "Italic");

    private static final class Folders {
        static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/";

        private Folders() {}
    }

    @SuppressWarnings("ImmutableEnumChecker") // A face only caches its file.
    private final Family family;

    private final String licenceFile;

    BundledFont(String name, String folder, String licence, String stem, String regular, String bold, String slanted) {
        family = new Family(
                name,
                face(folder, stem + regular),
                face(folder, stem + bold),
                face(folder, stem + "-" + slanted),
                face(folder, stem + bold + slanted));
        licenceFile = folder + licence;
    }

    public Family family() {
        return family;
    }

    /** Returns the text of the licence, which must go with any copy of the font's file. */
    public String licence() {
        return new String(read(licenceFile), StandardCharsets.UTF_8);
    }

    private static Face face(String folder, String name) {
        return new Face(name, () -> new Sfnt(ByteBuffer.wrap(read(folder + name + ".ttf")), 0), codePoint -> true);
    }

    private static byte[] read(String resource) {
        try (InputStream in = BundledFont.class.getResourceAsStream(resource)) {
            return Objects.requireNonNull(in, resource).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
