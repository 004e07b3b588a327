package dev.podbind.pdf.finish;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.layout.Metadata;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Finish;
import dev.podbind.pdf.design.Order;
import dev.podbind.pdf.design.Printer;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Reads the PDF that FOP wrote, and does to it what the design's {@link Finish} asks for. */
public final class Finishing {
    private Finishing() {}

    /** Returns the number of pages. The XMP is used for an archive alone. Warnings name {@code source}. */
    public static int write(byte[] pdf, Design design, Metadata metadata, byte[] archiveXmp, Position source, Job job)
            throws IOException {
        Finish finish = design.finish();
        Order order = finish.order();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            if (order != null) {
                Prepress.prepareInks(document, order.printer(), finish.grey());
            } else if (finish.grey()) {
                new InkConversion(document, Inks.GREY).convert();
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
            if (order == null) {
                document.save(job.stream());
            } else {
                checkPageCount(document.getNumberOfPages(), order, source, job);
                Prepress.save(document, order.printer(), metadata, job.stream());
            }
            return document.getNumberOfPages();
        }
    }

    private static void checkPageCount(int pages, Order order, Position source, Job job) {
        Printer.Binding binding = order.printer().binding();
        int most = binding.mostPages(order.stock());
        if (pages < binding.fewestPages() || pages > most) {
            job.report(DiagnosticCode.PDF_PAGE_COUNT
                    .warning(
                            source,
                            "the book has " + pages + " pages, and "
                                    + order.printer().name() + " binds " + binding.fewestPages() + " to " + most)
                    .withHint(
                            pages > most
                                    ? "choose larger paper or a smaller font size, or make two volumes"
                                    : "choose smaller paper or a larger font size"));
        }
    }
}
