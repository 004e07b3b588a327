package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Diagnostic;
import dev.podbind.Podbind;
import dev.podbind.Result;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** A book that was built for a printer, at 6 by 9 inches. */
record Paperback(Path folder, Result result) {
    /** Builds a manifest whose chapters all have this text, and so take two pages each if it is short. */
    static Paperback of(Path folder, String manifest, int chapters, String text, String... options) throws IOException {
        Files.createDirectories(folder);
        for (int i = 0; i < chapters; i++) {
            Printed.rakudoc(folder, "c" + (100 + i), "=TITLE Leaf " + i + "\n\n" + text);
        }
        Podbind podbind = Podbind.of(Files.writeString(folder.resolve("book.toml"), manifest))
                .to(folder.resolve("tea.pdf"))
                .option("pdf.paper", "6x9in");
        return new Paperback(folder, Printed.with(podbind, options).publish());
    }

    PDDocument interior() throws IOException {
        assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
        return Loader.loadPDF(Files.readAllBytes(folder.resolve("tea.pdf")));
    }

    PDDocument cover() throws IOException {
        assertThat(result.outputs()).as("%s", result.diagnostics()).contains(folder.resolve("tea-cover.pdf"));
        return Loader.loadPDF(Files.readAllBytes(folder.resolve("tea-cover.pdf")));
    }

    List<String> messages(String code) {
        return result.diagnostics().stream()
                .filter(one -> one.code().equals(code))
                .map(Diagnostic::toString)
                .toList();
    }

    /** Returns the bounds, in points from the upper left corner, of what differs from the first pixel in a part of a page. */
    static Rectangle2D ink(BufferedImage page, double scale, Rectangle2D part) {
        int left = (int) Math.ceil(part.getX() * scale);
        int top = (int) Math.ceil(part.getY() * scale);
        int ground = page.getRGB(left, top);
        Rectangle bounds = new Rectangle(0, 0, -1, -1);
        for (int y = top; y < (int) (part.getMaxY() * scale); y++) {
            for (int x = left; x < (int) (part.getMaxX() * scale); x++) {
                if (page.getRGB(x, y) != ground) {
                    bounds.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return new Rectangle2D.Double(bounds.x / scale, bounds.y / scale, bounds.width / scale, bounds.height / scale);
    }
}
