package dev.podbind.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Dimension2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.apache.batik.anim.dom.SAXSVGDocumentFactory;
import org.apache.batik.anim.dom.SVGOMDocument;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.DefaultFontFamilyResolver;
import org.apache.batik.bridge.EmbededExternalResourceSecurity;
import org.apache.batik.bridge.ExternalResourceSecurity;
import org.apache.batik.bridge.FontFamilyResolver;
import org.apache.batik.bridge.GVTBuilder;
import org.apache.batik.bridge.NoLoadScriptSecurity;
import org.apache.batik.bridge.ScriptSecurity;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.util.ParsedURL;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.svg.PDFBridgeContext;
import org.apache.fop.svg.PDFDocumentGraphics2D;
import org.apache.fop.svg.SimpleSVGUserAgent;
import org.apache.fop.svg.font.FOPFontFamilyResolverImpl;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Draws an SVG with Batik on FOP's PDF canvas. FOP's own transcoder would use the fonts of the machine. */
final class SvgPainter {
    private static final float PIXELS_PER_INCH = 96;
    private static final double POINTS_PER_PIXEL = 0.75;

    /** For filters and masks, which PDF gets as pixels. */
    private static final float RASTER_DENSITY = 288;

    private static final class Agent extends SimpleSVGUserAgent {
        Agent(FontFamilyResolver fonts) {
            super(new AffineTransform(), fonts, PIXELS_PER_INCH);
        }

        @Override
        public ExternalResourceSecurity getExternalResourceSecurity(ParsedURL resource, ParsedURL document) {
            return new EmbededExternalResourceSecurity(resource);
        }

        @Override
        public ScriptSecurity getScriptSecurity(String type, ParsedURL script, ParsedURL document) {
            return new NoLoadScriptSecurity(type);
        }

        @Override
        public String getDefaultFontFamily() {
            return "sans-serif";
        }

        @Override
        public void displayError(Exception error) {
            throw new IllegalArgumentException(error);
        }

        @Override
        public void displayMessage(String message) {}
    }

    private static final class Bridge extends PDFBridgeContext {
        Bridge(FontInfo fonts) {
            super(new Agent(new FOPFontFamilyResolverImpl(fonts)), fonts, null, null);
        }

        @Override
        public void registerSVGBridges() {
            super.registerSVGBridges();
            putBridge(new EmbeddedPictures());
        }

        @Override
        public BridgeContext createBridgeContext(SVGOMDocument document) {
            return new Bridge(fontInfo);
        }
    }

    private SvgPainter() {}

    /** Turns to the installed fonts, drawn as outlines, if the bundled ones lack a character. FOP would draw a #. */
    private static BridgeContext bridge(Document document, FontInfo fonts) throws IOException {
        Set<Character> characters = new HashSet<>();
        NodeList texts = document.getElementsByTagNameNS("*", "text");
        for (int i = 0; i < texts.getLength(); i++) {
            texts.item(i)
                    .getTextContent()
                    .chars()
                    .filter(c -> !Character.isWhitespace(c))
                    .forEach(c -> characters.add((char) c));
        }
        if (canShow(new FOPFontFamilyResolverImpl(fonts), characters)) {
            return new Bridge(fonts);
        }
        try {
            if (canShow(DefaultFontFamilyResolver.SINGLETON, characters)) {
                return new BridgeContext(new Agent(DefaultFontFamilyResolver.SINGLETON)) {
                    @Override
                    public void registerSVGBridges() {
                        super.registerSVGBridges();
                        putBridge(new EmbeddedPictures());
                    }
                };
            }
        } catch (LinkageError | InternalError e) {
            throw new IOException("the runtime has no fonts", e);
        }
        throw new IOException("no font has all characters of the picture");
    }

    private static boolean canShow(FontFamilyResolver fonts, Set<Character> characters) {
        return characters.stream().allMatch(character -> fonts.getFamilyThatCanDisplay(character) != null);
    }

    static byte[] paint(byte[] svg) throws IOException {
        Document document =
                new SAXSVGDocumentFactory(null).createDocument("urn:picture", new ByteArrayInputStream(svg));
        FontInfo fonts = SvgFonts.load();

        BridgeContext bridge = bridge(document, fonts);
        try {
            GraphicsNode drawing = new GVTBuilder().build(bridge, document);
            Dimension2D size = bridge.getDocumentSize();
            int width = (int) Math.ceil(size.getWidth() * POINTS_PER_PIXEL - 0.01);
            int height = (int) Math.ceil(size.getHeight() * POINTS_PER_PIXEL - 0.01);

            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            PDFDocumentGraphics2D page = new PDFDocumentGraphics2D(false) {
                @Override
                public void finish() throws IOException {
                    // FOP 2.12 starts the page at the first stroke, and TeX cannot include a PDF that has none.
                    preparePainting();
                    super.finish();
                }
            };
            page.setFontInfo(fonts);
            page.setDeviceDPI(RASTER_DENSITY);
            page.setupDocument(pdf, Math.max(1, width), Math.max(1, height));
            page.setGraphicContext(new GraphicContext());
            page.scale(POINTS_PER_PIXEL, POINTS_PER_PIXEL);
            page.nextPage();
            drawing.paint(page);
            page.finish();
            return pdf.toByteArray();
        } finally {
            bridge.dispose();
        }
    }
}
