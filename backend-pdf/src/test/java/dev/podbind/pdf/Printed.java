package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Diagnostic;
import dev.podbind.Podbind;
import dev.podbind.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A PDF that podbind made, as a reader sees it. */
final class Printed {
    private final byte[] bytes;
    private final List<String> codes;

    private Printed(byte[] bytes, List<String> codes) {
        this.bytes = bytes;
        this.codes = codes;
    }

    /** Publishes one RakuDoc document. Options are keys and values in turn. */
    static Printed of(Path folder, String body, String... options) throws IOException {
        return of(List.of(rakudoc(folder, "a", body)), options);
    }

    static Printed of(List<Path> inputs, String... options) {
        return as("pdf", inputs, options);
    }

    static Printed as(String format, List<Path> inputs, String... options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Result result = with(
                        Podbind.of(inputs.toArray(Path[]::new)).format(format).to(out), options)
                .publish();
        assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
        return new Printed(
                out.toByteArray(),
                result.diagnostics().stream().map(Diagnostic::code).toList());
    }

    static Podbind with(Podbind podbind, String... options) {
        Podbind configured = podbind;
        for (int i = 0; i < options.length; i += 2) {
            configured = configured.option(options[i], options[i + 1]);
        }
        return configured;
    }

    static Path rakudoc(Path folder, String stem, String body) throws IOException {
        return Files.writeString(folder.resolve(stem + ".rakudoc"), "=begin rakudoc\n" + body + "\n=end rakudoc\n");
    }

    byte[] bytes() {
        return bytes;
    }

    /** Returns the codes of the diagnostics. */
    List<String> codes() {
        return codes;
    }

    PDDocument open() throws IOException {
        return Loader.loadPDF(bytes);
    }

    /** Returns the lines of each page, in the order in which they are drawn. */
    List<List<String>> pages() throws IOException {
        try (PDDocument document = open()) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            String text = stripper.getText(document);
            return Arrays.stream(text.split("\f", -1))
                    .limit(document.getNumberOfPages())
                    .map(page -> page.lines()
                            .map(line -> line.strip().replaceAll(" +", " "))
                            .toList())
                    .toList();
        }
    }

    List<String> lines() throws IOException {
        return pages().stream().flatMap(List::stream).toList();
    }

    List<TextPosition> glyphs(int firstPage, int lastPage) throws IOException {
        List<TextPosition> glyphs = new ArrayList<>();
        PDFTextStripper stripper = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition glyph) {
                glyphs.add(glyph);
            }
        };
        stripper.setStartPage(firstPage);
        stripper.setEndPage(lastPage);
        try (PDDocument document = open()) {
            stripper.getText(document);
        }
        return glyphs.stream().filter(glyph -> !glyph.getUnicode().isBlank()).toList();
    }

    List<TextPosition> glyphs() throws IOException {
        return glyphs(1, Integer.MAX_VALUE);
    }

    TextPosition glyph(String text) throws IOException {
        return glyphs().stream()
                .filter(glyph -> glyph.getUnicode().equals(text))
                .findFirst()
                .orElseThrow();
    }
}
