package dev.podbind.pdf.fop;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.layout.Image;
import dev.podbind.layout.Publication;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.fo.DocumentWriter;
import dev.podbind.pdf.fo.FontUse;
import dev.podbind.pdf.fo.Formatter;
import dev.podbind.pdf.fo.FormatterFailure;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.fop.apps.FOPException;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.Fop;
import org.apache.fop.apps.FopFactory;
import org.apache.fop.apps.FopFactoryBuilder;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.area.AreaTreeHandler;
import org.apache.fop.area.IDTracker;
import org.apache.fop.area.PageViewport;
import org.apache.xmlgraphics.io.Resource;
import org.apache.xmlgraphics.io.ResourceResolver;

/** One layout of one publication. */
final class FopRun implements Formatter {

    private static final byte[] HEADER = "%PDF-1.7".getBytes(StandardCharsets.US_ASCII);
    private static final int CSS_PIXELS_PER_INCH = 96;
    private static final int PRESS_DENSITY = 300;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final FontRegistry fonts;
    private final EventReporter events;
    private final FOUserAgent agent;
    private final AreaTreeHandler areas;
    private final ParagraphFilter paragraphs;
    private final Map<String, Page> earlierLayout;
    private final Set<String> askedTooEarly = new HashSet<>();

    private FopRun(
            Publication publication, Design design, boolean tagged, Preload preload, Map<String, Page> earlierLayout)
            throws FOPException {
        this.earlierLayout = earlierLayout;
        events = new EventReporter(Position.of(publication.chapters().get(0).source()));
        fonts = new FontRegistry(design.typefaces(), preload, events::warn);
        agent = newFactory().newFOUserAgent();
        if (design.finish().press()) {
            // For the filters and translucent groups of an SVG, which FOP draws as pixels.
            agent.setTargetResolution(PRESS_DENSITY);
        }
        agent.getImageManager().getRegistry().registerPreloader(new SvgPreloader());
        agent.getImageHandlerRegistry().addHandler(new PixelHandler());
        agent.getImageHandlerRegistry().addHandler(new JpegHandler());
        agent.getImageHandlerRegistry().addHandler(new SvgHandler());
        agent.getEventBroadcaster().addEventListener(events);
        PdfHandler handler = PdfHandler.create(agent, publication.metadata(), fonts, tagged);
        agent.setRendererOverride(new LinkingRenderer(
                agent,
                handler,
                this::ids,
                fonts,
                publication,
                design.finish().rules().thinnestRule()));
        RunningHeads heads = new RunningHeads();
        paragraphs = new ParagraphFilter(agent, fonts, heads);
        areas = new AreaBuilder(agent, out, new PageMaker.Shared(design, paragraphs, heads, events));
        agent.setFOEventHandlerOverride(areas);
    }

    /** The pages of an earlier layout stand in for those that this one has not reached when it is asked. */
    static FopRun layOut(
            Publication publication,
            Design design,
            Job job,
            boolean tagged,
            Preload preload,
            Map<String, Page> earlierLayout) {
        Position source = Position.of(publication.chapters().get(0).source());
        FopRun run = null;
        try {
            run = new FopRun(publication, design, tagged, preload, earlierLayout);
            Fop fop = run.agent.newFop(MimeConstants.MIME_PDF, run.out);
            run.paragraphs.setContentHandler(fop.getDefaultHandler());
            try (FormatterThread thread = new FormatterThread(run, run.paragraphs)) {
                DocumentWriter.write(publication, design, job, thread, thread);
            }
            return run;
        } catch (FOPException | FormatterFailure e) {
            throw DiagnosticCode.PDF_LAYOUT.refusal(
                    run == null ? source : run.events.source(), "the pages cannot be laid out: " + e.getMessage());
        }
    }

    @Override
    public void use(FontUse font) {
        fonts.register(font);
    }

    @Override
    public boolean isOwn() {
        return true;
    }

    @Override
    public void useGenericFonts() {
        fonts.registerGenerics();
    }

    @Override
    public boolean canDraw(Image image) {
        if (image.type() == Image.Type.SVG) {
            HeapBudget.checkSvg(image.bytes(), Runtime.getRuntime().maxMemory(), events.source());
        }
        return image.type() != Image.Type.SVG || SvgTrial.passes(image, agent, areas.getFontInfo());
    }

    @Override
    public void enter(Position source) {
        events.enter(source);
    }

    @Override
    public Optional<Page> pageOf(String id) {
        PageViewport page = ids().getFirstPageViewportContaining(id);
        if (page == null) {
            askedTooEarly.add(id);
            return Optional.ofNullable(earlierLayout.get(id));
        }
        return Optional.of(new Page(page.getPageIndex(), page.getPageNumberString()));
    }

    private IDTracker ids() {
        return areas.getIDTracker();
    }

    boolean askedForLaterPages() {
        return !askedTooEarly.isEmpty();
    }

    Map<String, Page> pagesAskedFor() {
        Map<String, Page> pages = new HashMap<>();
        List.copyOf(askedTooEarly).forEach(id -> pageOf(id).ifPresent(page -> pages.put(id, page)));
        return pages;
    }

    Collection<Diagnostic> diagnostics() {
        return events.diagnostics();
    }

    byte[] bytes() {
        byte[] pdf = out.toByteArray();
        // FOP starts every file as 1.4 unless its version is fixed, and then refuses to embed a whole OpenType font.
        System.arraycopy(HEADER, 0, pdf, 0, HEADER.length);
        return FileIdentifier.derivedFromContent(pdf);
    }

    static FopFactory newFactory() {
        return new FopFactoryBuilder(URI.create("podbind:/"), new NoResources())
                .setSourceResolution(CSS_PIXELS_PER_INCH)
                .build();
    }

    /** Pictures come as data URIs and fonts from the registry, so FOP has nothing to read or write. */
    private static final class NoResources implements ResourceResolver {
        @Override
        public Resource getResource(URI uri) throws IOException {
            throw new FileNotFoundException(uri.toString());
        }

        @Override
        public OutputStream getOutputStream(URI uri) throws IOException {
            throw new FileNotFoundException(uri.toString());
        }
    }
}
