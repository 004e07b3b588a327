package dev.podbind.pdf.design;

import dev.podbind.backend.Repertoire;
import dev.podbind.fonts.BundledFont;
import dev.podbind.fonts.Face;
import dev.podbind.fonts.Family;
import dev.podbind.fonts.FontLibrary;
import dev.podbind.fonts.HanForms;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The main fonts and the fallback behind them: first the bundled fonts, then the installed ones. */
public final class Typefaces implements Repertoire {
    /** The face of a cluster that is drawn as a coloured picture. No family can have this name. */
    public static final String EMOJI = " emoji";

    private static final List<BundledFont> BEHIND_PROSE = List.of(
            BundledFont.SOURCE_SANS,
            BundledFont.DEJAVU_SANS,
            BundledFont.DEJAVU_SERIF,
            BundledFont.JETBRAINS_MONO,
            BundledFont.DEJAVU_SANS_MONO);
    private static final List<BundledFont> BEHIND_CODE = List.of(
            BundledFont.JETBRAINS_MONO,
            BundledFont.DEJAVU_SANS_MONO,
            BundledFont.DEJAVU_SANS,
            BundledFont.SOURCE_SANS,
            BundledFont.DEJAVU_SERIF);

    /** Beside a serif, their letters come from a face for books; DejaVu's are too wide and dark. */
    private static final Set<Character.UnicodeScript> ALPHABETS =
            Set.of(Character.UnicodeScript.LATIN, Character.UnicodeScript.GREEK, Character.UnicodeScript.CYRILLIC);

    private record Question(String cluster, boolean monospaced, boolean bold, boolean italic) {}

    private final Family prose;
    private final Family heading;
    private final Family code;
    private final boolean serif;
    private final FontLibrary library;
    private final Map<Question, Optional<String>> answers = new ConcurrentHashMap<>();
    private final Map<String, Family> byName = new ConcurrentHashMap<>();

    public Typefaces(Family prose, Family heading, Family code, boolean serif, FontLibrary library) {
        this.heading = heading;
        this.serif = serif;
        this.prose = prose;
        this.code = code;
        this.library = library;
    }

    public Family prose() {
        return prose;
    }

    public Family of(TextStyle.Role role) {
        return switch (role) {
            case PROSE -> prose;
            case HEADING -> heading;
            case CODE -> code;
        };
    }

    public Family code() {
        return code;
    }

    @Override
    public @Nullable String faceFor(String cluster, Styles styles) {
        Question question = new Question(cluster, styles.monospaced(), styles.bold(), styles.italic());
        return answers.computeIfAbsent(question, this::search).orElse(null);
    }

    /** Returns the family that {@link #faceFor} named, with the forms of Han characters that the language uses. */
    public Family fallback(String name, Locale language) {
        Family found = Objects.requireNonNull(byName.get(name), name);
        return HanForms.of(found, language, library);
    }

    /** Returns the PNG of a cluster whose face is {@link #EMOJI}. */
    public Optional<byte[]> emoji(String cluster) {
        return library.emoji(cluster);
    }

    /** Whether the face draws all that is visible in the text. */
    public static boolean shows(Face face, String text) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (!face.has(c) && c != '\u00a0' && c != '\u00ad' && !Scripts.isInvisible(c)) {
                return false;
            }
            i += Character.charCount(c);
        }
        return true;
    }

    private Optional<String> search(Question question) {
        String cluster = question.cluster;
        int type = Character.getType(cluster.codePointAt(0));
        if (type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR || type == Character.CONTROL) {
            return Optional.empty();
        }
        if (Repertoire.isEmoji(cluster) && emoji(cluster).isPresent()) {
            return Optional.of(EMOJI);
        }
        Family main = question.monospaced ? code : prose;
        // A private-use character means something else in every font, so only the chosen font is asked.
        boolean privateUse = type == Character.PRIVATE_USE;
        List<Family> near = new ArrayList<>(List.of(main));
        if (!privateUse) {
            // One font for all of a script, or a letter that the bundled ones lack would not join its neighbours.
            Scripts.shapedScript(cluster.codePointAt(0)).flatMap(this::noto).ifPresent(near::add);
            if (serif && !question.monospaced) {
                if (ALPHABETS.contains(Character.UnicodeScript.of(cluster.codePointAt(0)))) {
                    near.add(BundledFont.TINOS.family());
                }
                near.add(BundledFont.DEJAVU_SERIF.family());
            }
            (question.monospaced ? BEHIND_CODE : BEHIND_PROSE).forEach(font -> near.add(font.family()));
        }
        Optional<Family> found = first(near, question);
        return (found.isPresent() || privateUse ? found : first(library.installed(), question))
                .map(family -> {
                    // Shaped text needs runs of its own, or the ligatures of shaping would reach the Latin text around
                    // it.
                    if (family.equals(main) && !Scripts.needShaping(cluster)) {
                        return Inline.Text.MAIN_FACE;
                    }
                    byName.putIfAbsent(family.name(), family);
                    return family.name();
                })
                // A pictograph that its author did not mark as one, and that no font has as a sign.
                .or(() -> privateUse ? Optional.empty() : emoji(cluster).map(picture -> EMOJI));
    }

    private Optional<Family> noto(Character.UnicodeScript script) {
        String style = script == Character.UnicodeScript.ARABIC ? "Noto Naskh " : "Noto Serif ";
        return (serif ? library.named(style + script) : Optional.<Family>empty())
                .or(() -> library.named("Noto Sans " + script));
    }

    private static Optional<Family> first(List<Family> families, Question question) {
        return families.stream()
                .filter(family -> shows(family.face(question.bold, question.italic), question.cluster))
                .findFirst()
                .or(() -> families.stream()
                        .filter(family -> shows(family.regular(), question.cluster))
                        .findFirst());
    }
}
