package dev.podbind.latex;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.fonts.FontLibrary;
import dev.podbind.layout.Image;
import dev.podbind.svg.SvgConversion;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Collects the pictures that a document uses, in formats that every engine reads, to be copied beside it. */
final class PictureFiles {
    private final Job job;
    private final FontLibrary fonts;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Map<String, Optional<String>> names = new HashMap<>();
    private String source = "";

    PictureFiles(Job job, FontLibrary fonts) {
        this.fonts = fonts;
        this.job = job;
    }

    /** Names the input that the next pictures come from, for warnings. */
    void from(String input) {
        source = input;
    }

    /** Returns the name to give {@code \includegraphics}, or warns and returns nothing. */
    Optional<String> nameOf(Image image) {
        return names.computeIfAbsent(image.fileName(), name -> store(image));
    }

    /** Keeps the picture of an emoji, under the name that {@code \PodEmoji} looks for. */
    void addEmoji(String cluster) {
        fonts.emoji(cluster).ifPresent(png -> files.put("emoji" + TexWriter.utf16(cluster) + ".png", png));
    }

    void attachAll() throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            job.attach(file.getKey(), file.getValue());
        }
    }

    private Optional<String> store(Image image) {
        String name = image.fileName();
        if (image.type() != Image.Type.SVG) {
            files.put(name, image.bytes());
            return Optional.of(name);
        }
        // No engine reads SVG without shell escape.
        Optional<byte[]> pdf = SvgConversion.toPdf(image.bytes());
        if (pdf.isEmpty()) {
            job.report(DiagnosticCode.BAD_PICTURE.warning(
                    Position.of(source),
                    "the picture " + name + " could not be turned into PDF for LaTeX; its alternative text is shown"));
            return Optional.empty();
        }
        String pdfName = name.substring(0, name.lastIndexOf('.')) + ".pdf";
        files.put(pdfName, pdf.get());
        return Optional.of(pdfName);
    }
}
