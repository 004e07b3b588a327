package dev.podbind.pdf.fop;

import dev.podbind.layout.Metadata;
import dev.podbind.pdf.text.Canvas;
import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.fonts.FontEventAdapter;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.pdf.PDFArray;
import org.apache.fop.pdf.PDFDocument;
import org.apache.fop.pdf.PDFPage;
import org.apache.fop.pdf.PDFStructElem;
import org.apache.fop.render.intermediate.IFContext;
import org.apache.fop.render.intermediate.IFDocumentHandlerConfigurator;
import org.apache.fop.render.intermediate.IFException;
import org.apache.fop.render.intermediate.IFPainter;
import org.apache.fop.render.pdf.PDFContentGenerator;
import org.apache.fop.render.pdf.PDFDocumentHandler;
import org.apache.fop.render.pdf.PDFPainter;
import org.jspecify.annotations.Nullable;

/** FOP's PDF writer, with podbind's fonts, tags and metadata. */
final class PdfHandler extends PDFDocumentHandler {
    private final Metadata metadata;
    private final FontRegistry fonts;
    private final boolean tagged;
    private @Nullable PdfFinisher finisher;
    private @Nullable PDFContentGenerator content;
    private @Nullable IFPainter painter;
    private int firstBodyPage;
    private final PageStreams streams = new PageStreams();

    private PdfHandler(FOUserAgent agent, Metadata metadata, FontRegistry fonts, boolean tagged) {
        super(new IFContext(agent));
        this.metadata = metadata;
        this.fonts = fonts;
        this.tagged = tagged;
    }

    @SuppressWarnings("unchecked") // FOP's options are a raw map.
    static PdfHandler create(FOUserAgent agent, Metadata metadata, FontRegistry fonts, boolean tagged) {
        Map<String, Object> options = agent.getRendererOptions();

        options.put("use-object-streams", "true");
        // FOP would take a profile from Java's colour library, which some runtimes lack and which differs between
        // others.
        options.put("disable-srgb-colorspace", "true");
        if (tagged) {
            options.put("pdf-ua-mode", "PDF/UA-1");
        }
        agent.setTitle(metadata.title());
        agent.setAccessibility(tagged);
        agent.setPdfUAEnabled(tagged);
        PdfHandler handler = new PdfHandler(agent, metadata, fonts, tagged);
        if (tagged) {
            agent.setStructureTreeEventHandler(
                    new Tagging(handler.getStructureTreeEventHandler(), metadata.language()));
        }
        return handler;
    }

    /** Without this, the table of contents would hold every page after it in memory until the last is laid out. */
    @Override
    public boolean supportsPagesOutOfOrder() {
        return true;
    }

    @Override
    public @Nullable IFDocumentHandlerConfigurator getConfigurator() {
        return null;
    }

    @Override
    public void setDefaultFontInfo(FontInfo info) {
        fonts.attach(info, new FontEventAdapter(getUserAgent().getEventBroadcaster()));
        setFontInfo(info);
    }

    @Override
    public void handleExtensionObject(Object extension) {
        // FOP's metadata holds the time of day; the finisher writes podbind's.
    }

    @Override
    public void endDocumentHeader() {
        // As above.
    }

    @Override
    public void startPage(int index, String number, String master, Dimension size) throws IFException {
        if (number.equals("1")) {
            firstBodyPage = index;
        }
        // FOP would read roman numbers by the machine's locale; the finisher writes the labels.
        super.startPage(index, String.valueOf(index + 1), master, size);
    }

    @Override
    public IFPainter startPageContent() throws IFException {
        content = new Peek(this).content();
        if (finisher == null) {
            finisher = new PdfFinisher(content.getDocument(), metadata, tagged);
            finisher.describe();
        }
        painter = super.startPageContent();
        return painter;
    }

    PDFDocument document() {
        return Objects.requireNonNull(content).getDocument();
    }

    /** Adds operators to the page that is being drawn. */
    void draw(String operators) {
        IFPainter own = Objects.requireNonNull(painter);
        try {
            // The group ends FOP's own text, and gives it back its font and colour afterwards.
            own.startGroup(new AffineTransform(), null);
            Objects.requireNonNull(content).add(operators);
            own.endGroup();
        } catch (IFException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the operator that starts the page's next marked content; see {@link Canvas#mark}. */
    String mark(@Nullable Object tag, String properties) {
        if (!(tag instanceof MarkedText text)) {
            return tagged ? "/Artifact BMC\n" : "";
        }
        PDFArray tags = HiddenFields.tagsOnPage(this);
        PDFStructElem parent = text.getParentStructElem();
        tags.add(parent);
        text.add((PDFPage) Objects.requireNonNull(content).getResourceContext(), tags.length() - 1);
        return "/" + parent.getStructureType().getName().getName() + "<</MCID " + (tags.length() - 1) + properties
                + ">>BDC\n";
    }

    @Override
    public void endPage() throws IFException {
        try {
            streams.take(Objects.requireNonNull(content).getStream(), content.getDocument(), this);
        } catch (IOException e) {
            throw new IFException("the page cannot be written", e);
        }
        super.endPage();
    }

    @Override
    public void endDocument() throws IFException {
        streams.finish();
        Objects.requireNonNull(finisher).embedFonts(getFontInfo());
        finisher.labelPages(firstBodyPage);
        super.endDocument();
    }

    /** The handler shows its document only to painters. */
    private static final class Peek extends PDFPainter {
        Peek(PDFDocumentHandler handler) {
            super(handler, null);
        }

        PDFContentGenerator content() {
            return generator;
        }
    }
}
