package dev.podbind.pdf.finish;

import dev.podbind.Position;
import dev.podbind.backend.Job;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Finish;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Reads the PDF that FOP wrote, and does to it what the design's {@link Finish} asks for. */
public final class Finishing {
    private Finishing() {}

    /** The metadata is used for an archive alone. Warnings name {@code source}. */
    public static void write(byte[] pdf, Design design, byte[] archiveXmp, Position source, Job job)
            throws IOException {
        Finish finish = design.finish();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            if (finish.grey()) {
                new GreyConversion(document).convert();
            }
            if (finish.press()) {
                Trimming.endOnLeftHandPage(document);
                Gutter.widen(document, design, source, job);
            }
            if (finish.press() || finish.bleed() > 0) {
                Trimming.setBoxes(document, design);
            }
            if (finish.booklet()) {
                Booklet.impose(document);
            }
            if (finish.archive()) {
                Archive.prepare(document, archiveXmp);
            }
            document.save(job.stream());
        }
    }
}
