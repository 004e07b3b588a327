package dev.podbind.pdf.cover;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.backend.Option;
import dev.podbind.backend.Refusal;
import dev.podbind.backend.Settings;
import dev.podbind.cover.CoverDesign;
import dev.podbind.cover.CoverText;
import dev.podbind.cover.Palette;
import dev.podbind.cover.Panel;
import dev.podbind.fonts.FontLibrary;
import dev.podbind.layout.Direction;
import dev.podbind.layout.Image;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.Publication;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Order;
import dev.podbind.pdf.design.Printer;
import dev.podbind.pdf.design.TextStyle;
import dev.podbind.pdf.design.Typefaces;
import dev.podbind.pdf.finish.Prepress;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.jspecify.annotations.Nullable;

/** Writes the cover of one paperback beside its interior. */
public final class CoverFile {
    private final Metadata metadata;
    private final Design design;
    private final Order order;
    private final Settings book;
    private final FontLibrary library;
    private final Job job;
    private final Position source;
    private final Optional<Isbn> isbn;

    /**
     * Checks the ISBN.
     *
     * @param book the settings at the top of {@code book.toml}
     */
    public CoverFile(Publication publication, Design design, Order order, Settings book, FontLibrary library, Job job) {
        this.metadata = publication.metadata();
        this.design = design;
        this.order = order;
        this.book = book;
        this.library = library;
        this.job = job;
        source = Position.of(publication.chapters().get(0).source());
        isbn = Isbn.of(metadata.identifier(), reason -> book.invalid(key("identifier"), reason));
    }

    /** Writes the cover for an interior of so many pages, or warns why there can be none. */
    public void write(int pages) throws IOException {
        OptionalDouble spine = order.spine(pages);
        if (job.fileName().isEmpty()) {
            job.report(DiagnosticCode.PDF_COVER
                    .warning(source, "there is no cover, since it is only written beside a file")
                    .withHint("name the interior with -o"));
        } else if (spine.isEmpty()) {
            job.report(DiagnosticCode.PDF_COVER
                    .warning(
                            source,
                            "no cover was written, since only "
                                    + order.printer().name() + "'s template tells the width of the spine")
                    .withHint("get the template for " + pages + " pages, and give its width with --pdf-spine"));
        } else {
            boolean rightToLeft = Direction.of(metadata.language()) == Direction.RIGHT_TO_LEFT;
            Wrap wrap = new Wrap(
                    design.paper(), spine.getAsDouble(), order.printer().cover(), rightToLeft);
            job.attach(job.fileName().replaceFirst("(?i)\\.pdf$", "") + "-cover.pdf", pdf(wrap, pages));
        }
    }

    private byte[] pdf(Wrap wrap, int pages) throws IOException {
        try (PDDocument document = new PDDocument()) {
            float bleed = (float) Printer.BLEED;
            PDPage page = new PDPage(new PDRectangle((float) wrap.width(), (float) wrap.height()));
            page.setBleedBox(page.getMediaBox());
            page.setTrimBox(
                    new PDRectangle(bleed, bleed, (float) wrap.width() - 2 * bleed, (float) wrap.height() - 2 * bleed));
            document.addPage(page);
            PdfSurface surface = new PdfSurface(document, page);
            draw(surface, wrap, pages, picture(document, wrap));
            byte[] operators = surface.finish();
            page.setContents(new PDStream(document, new ByteArrayInputStream(operators), COSName.FLATE_DECODE));
            // PDFBox makes the file's identifier from this number instead of the time.
            document.setDocumentId((long) Arrays.hashCode(operators));
            Prepress.prepareInks(document, order.printer(), false);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Prepress.save(document, order.printer(), metadata, out);
            return out.toByteArray();
        }
    }

    private @Nullable FrontPicture picture(PDDocument document, Wrap wrap) throws IOException {
        Image image = metadata.cover();
        if (image == null) {
            return null;
        }
        Position position = Objects.requireNonNullElse(image.position(), source);
        FrontPicture picture = FrontPicture.of(image, document)
                .orElseThrow(() -> DiagnosticCode.PDF_COVER.refusal(position, "the cover cannot be drawn"));
        picture.check(wrap.front(), position, job);
        return picture;
    }

    private void draw(PdfSurface surface, Wrap wrap, int pages, @Nullable FrontPicture picture) throws IOException {
        Palette palette = picture == null
                ? Palette.of(book.theme(), metadata.title())
                : Palette.plain(picture.edge(wrap.front(), wrap.rightToLeft()));
        CoverDesign cover = coverDesign(palette);
        Panel panel = wrap.panel();
        Printer.Cover rules = wrap.rules();
        // No colour ends at a fold, since the binding may be a sixteenth of an inch off.
        surface.at(0, 0, 0).fill(new Rectangle2D.Double(0, 0, wrap.width(), wrap.height()), palette.ground());
        double band = Printer.BLEED + panel.bandTop();
        surface.fill(new Rectangle2D.Double(0, band, wrap.width(), wrap.height() - band), palette.band());
        if (picture == null) {
            cover.front(surface.at(wrap.frontLeft(), Printer.BLEED, 0), panel);
        } else {
            picture.draw(surface, wrap.front());
        }
        if (pages >= rules.fewestPagesForSpineText()) {
            cover.spine(
                    surface.at(wrap.width() / 2, Printer.BLEED, wrap.rightToLeft() ? -1 : 1),
                    panel,
                    wrap.spine() - 2 * rules.clearance());
        }
        // Without an ISBN the place stays free, for the barcode that the printer adds.
        cover.back(surface.at(wrap.backLeft(), Printer.BLEED, 0), panel, rules.safe() + rules.barcodeWidth());
        if (isbn.isPresent()) {
            Barcode.draw(isbn.get(), wrap.barcode(), surface.at(0, 0, 0), cover);
        }
        if (!cover.missing().isEmpty()) {
            job.report(DiagnosticCode.PDF_MISSING_GLYPH.warning(
                    source, "no font can draw \"" + cover.missing() + "\" on the cover, so it is left out"));
        }
    }

    private CoverDesign coverDesign(Palette palette) {
        Typefaces faces = design.typefaces();
        // The setting still has its paragraphs.
        String description = metadata.details().description().isEmpty() ? "" : book.text(key("description"));
        return new CoverDesign(
                CoverText.of(metadata, description),
                metadata.language(),
                book.theme(),
                new CoverDesign.Fonts(faces.of(TextStyle.Role.HEADING), faces.prose(), library),
                palette,
                this::refuse);
    }

    private void refuse(String name, String place) {
        Option key = key(name);
        Position position = book.value(key).isEmpty()
                ? source
                : book.invalid(key, "").diagnostic().position();
        throw new Refusal(DiagnosticCode.PDF_COVER
                .error(
                        position,
                        "the text of \"" + name + "\" does not fit on the " + place + ", even in the smallest type")
                .withHint("shorten it, or choose larger paper"));
    }

    private static Option key(String name) {
        return Option.text(name, "", "");
    }
}
