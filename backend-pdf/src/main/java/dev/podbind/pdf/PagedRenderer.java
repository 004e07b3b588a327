package dev.podbind.pdf;

import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Medium.Trait;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import dev.podbind.fonts.FontLibrary;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import dev.podbind.pdf.cover.CoverFile;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Order;
import dev.podbind.pdf.fo.FoFile;
import dev.podbind.pdf.fop.PdfFile;
import java.io.IOException;

/** What the two formats share: one design, and so one medium. */
final class PagedRenderer implements Renderer {
    private interface Output {
        void write(Publication publication, Design design, Job job) throws IOException;
    }

    private final Design design;
    private final String suffix;
    private final Output output;

    private PagedRenderer(Design design, String suffix, Output output) {
        this.design = design;
        this.suffix = suffix;
        this.output = output;
    }

    static Renderer pdf(Settings settings) {
        FontLibrary library = FontLibrary.system();
        Design design = DesignSettings.read(settings, library);
        Order order = design.finish().order();
        // A booklet's sheets are not in reading order, so tags would mislead. A printer has no use for them.
        boolean tagged = settings.isOn(PdfOptions.TAGGED) && !design.finish().booklet() && order == null;
        PdfFile file = new PdfFile(design, tagged);
        if (order == null) {
            return new PagedRenderer(design, ".pdf", file::write);
        }
        Settings book = settings.ofTable("");
        return new PagedRenderer(design, ".pdf", (publication, same, job) -> {
            // It checks the ISBN, which is better done before the long work on the pages.
            CoverFile cover = new CoverFile(publication, design, order, book, library, job);
            cover.write(file.writeInterior(publication, design, job));
        });
    }

    static Renderer fo(Settings settings) {
        return new PagedRenderer(DesignSettings.read(settings, FontLibrary.system()), ".fo", FoFile::write);
    }

    @Override
    public Medium medium() {
        Medium medium = Medium.paged(design.columns(), Design.CODE_PADDING, design.typefaces())
                .with(
                        Trait.BREAKS_UNSPACED_TEXT,
                        Trait.DIVIDES_LONG_WORDS,
                        Trait.HIGHLIGHTS_CODE,
                        Trait.MARKS_CODE,
                        Trait.TYPESETS_FORMULAS,
                        Trait.SHOWS_PICTURES,
                        Trait.THEMED,
                        Trait.RUNNING_HEADS)
                .withLandscape((int) (design.textHeight() / design.column()));
        return design.print() ? medium.with(Trait.PRINTED) : medium;
    }

    @Override
    public String fileName(String stem, ManualPage page) {
        return stem + suffix;
    }

    @Override
    public void write(Publication publication, Job job) throws IOException {
        output.write(publication, design, job);
    }
}
