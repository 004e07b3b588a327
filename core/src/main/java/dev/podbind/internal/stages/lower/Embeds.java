package dev.podbind.internal.stages.lower;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.content.math.BadFormula;
import dev.podbind.internal.content.math.Formulas;
import dev.podbind.internal.content.picture.BadPicture;
import dev.podbind.internal.content.picture.Pictures;
import dev.podbind.internal.content.picture.SvgLinks;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import dev.podbind.internal.text.PlainText;
import dev.podbind.internal.text.Urls;
import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a chapter's formulas and pictures, and warns of those that cannot be shown. */
public final class Embeds {
    private static final String DATA = "data:";
    private static final String PAGE = "#page=";

    private final Resources resources;
    private final Consumer<Diagnostic> diagnostics;
    private final Map<String, Image> images = new HashMap<>();

    public Embeds(Resources resources, Consumer<Diagnostic> diagnostics) {
        this.resources = resources;
        this.diagnostics = diagnostics;
    }

    Inline.@Nullable Formula formula(Span.Formula formula, List<Inline> alt, boolean displayed) {
        try {
            Formulas.Reading reading = Formulas.read(formula.source(), displayed);
            return new Inline.Formula(
                    reading.tex(), reading.tree(), alt.isEmpty() ? PlainText.line(reading.unicode()) : alt, displayed);
        } catch (BadFormula bad) {
            diagnostics.accept(DiagnosticCode.BAD_FORMULA.warning(
                    formula.position(), "cannot typeset this formula: " + bad.getMessage()));
            return null;
        }
    }

    /** Returns the picture at a path or {@code file:} URL, relative to the file of {@code position}. */
    public @Nullable Image picture(String reference, Position position) {
        String key = position.file() + "\n" + reference;
        try {
            Image image = images.get(key);
            if (image == null && reference.startsWith(DATA)) {
                image = Pictures.decode(DATA, embedded(reference));
            } else if (image == null) {
                int mark = reference.lastIndexOf(PAGE);
                String path = path(mark < 0 ? reference : reference.substring(0, mark));
                byte[] bytes = resources.bytes(path, position, Pictures.MOST_BYTES);
                image = Pictures.decode(path, bytes, mark < 0 ? 1 : page(reference.substring(mark + PAGE.length())));
                // A page of a PDF file has become SVG, so no output can refer to the file in its place.
                image = bytes[0] == '%' ? image : image.withOrigin(origin(path, position));
                images.put(key, image);
                if (image.type() == Image.Type.SVG && bytes[0] != '%') {
                    warnOfLinks(reference, bytes, position);
                }
            }
            return image.placedAt(position);
        } catch (Resources.Unavailable | BadPicture bad) {
            diagnostics.accept(DiagnosticCode.BAD_PICTURE.warning(
                    position,
                    "cannot place " + (reference.startsWith(DATA) ? "this picture" : reference) + ": "
                            + bad.getMessage()));
            return null;
        }
    }

    private void warnOfLinks(String reference, byte[] svg, Position position) throws BadPicture {
        for (String address : SvgLinks.of(svg)) {
            diagnostics.accept(DiagnosticCode.BAD_PICTURE
                    .warning(position, reference + " links to the picture " + address + ", which is left out")
                    .withHint("embed that picture in the SVG file"));
        }
    }

    void warnOfNoAltText(Span.Picture picture) {
        diagnostics.accept(DiagnosticCode.MISSING_ALT_TEXT
                .warning(
                        picture.position(),
                        "this picture has no alternative text, so a screen reader cannot say what it shows")
                .withHint("describe it with :alt<...> or a caption in RakuDoc, or with alt=\"...\" in HTML"));
    }

    /** Returns the bytes in a {@code data:} URL. */
    private static byte[] embedded(String url) throws Resources.Unavailable {
        int comma = url.indexOf(',');
        String data = url.substring(comma + 1);
        if (data.length() / 4L * 3 > Pictures.MOST_BYTES) {
            throw new Resources.Unavailable("it is past the limit of " + Pictures.MOST_BYTES + " bytes");
        }
        try {
            return url.startsWith(";base64", comma - ";base64".length())
                    ? Base64.getMimeDecoder().decode(data)
                    : Urls.decode(data).getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new Resources.Unavailable("its data is not Base64");
        }
    }

    private static int page(String number) throws Resources.Unavailable {
        try {
            return Integer.parseInt(number);
        } catch (NumberFormatException e) {
            throw new Resources.Unavailable(PAGE + " takes a number");
        }
    }

    private static Path origin(String path, Position from) {
        return from.file().equals(Source.STANDARD_INPUT)
                ? Path.of(path)
                : Path.of(from.file()).resolveSibling(path);
    }

    private static String path(String reference) throws Resources.Unavailable {
        if (reference.regionMatches(true, 0, "file:", 0, "file:".length())) {
            return Urls.decode(reference.substring(
                    (reference.startsWith("///", "file:".length()) ? "file://" : "file:").length()));
        } else if (reference.contains("://") || reference.startsWith("//")) {
            throw new Resources.Unavailable("nothing is fetched from the network; save it beside the document");
        }
        return Urls.decode(reference);
    }
}
