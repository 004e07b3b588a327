package dev.podbind.latex.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Dimension2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import org.apache.batik.anim.dom.SAXSVGDocumentFactory;
import org.apache.batik.anim.dom.SVGOMDocument;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.DefaultFontFamilyResolver;
import org.apache.batik.bridge.EmbededExternalResourceSecurity;
import org.apache.batik.bridge.ExternalResourceSecurity;
import org.apache.batik.bridge.GVTBuilder;
import org.apache.batik.bridge.NoLoadScriptSecurity;
import org.apache.batik.bridge.SVGImageElementBridge;
import org.apache.batik.bridge.ScriptSecurity;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.gvt.font.GVTFontFamily;
import org.apache.batik.util.ParsedURL;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.svg.PDFBridgeContext;
import org.apache.fop.svg.PDFDocumentGraphics2D;
import org.apache.fop.svg.SimpleSVGUserAgent;
import org.apache.fop.svg.font.AggregatingFontFamilyResolver;
import org.apache.fop.svg.font.FOPFontFamilyResolverImpl;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/** Draws an SVG with Batik on FOP's PDF canvas. FOP's own transcoder would use the fonts of the machine. */
final class SvgPainter {
    private static final float MILLIMETRES_PER_PIXEL = 25.4f / 96;
    private static final double POINTS_PER_PIXEL = 0.75;

    /** For filters and masks, which PDF gets as pixels. */
    private static final float RASTER_DENSITY = 288;

    /** Turns to installed fonts, drawn as outlines, only for a character that the bundled ones lack. */
    private static final class Families extends AggregatingFontFamilyResolver {
        Families(FontInfo fonts) {
            super(new FOPFontFamilyResolverImpl(fonts));
        }

        @Override
        public @Nullable GVTFontFamily getFamilyThatCanDisplay(char character) {
            GVTFontFamily family = super.getFamilyThatCanDisplay(character);
            if (family != null
                    || Character.isWhitespace(character)
                    || Character.getType(character) == Character.FORMAT) {
                return family;
            }
            try {
                family = DefaultFontFamilyResolver.SINGLETON.getFamilyThatCanDisplay(character);
            } catch (LinkageError | InternalError e) {
                throw new IllegalArgumentException("the runtime has no fonts", e);
            }
            // FOP would draw a # without a word.
            return Objects.requireNonNull(family, "no font has a character of the picture");
        }
    }

    private static final class Agent extends SimpleSVGUserAgent {
        Agent(FontInfo fonts) {
            super(new AffineTransform(), new Families(fonts), MILLIMETRES_PER_PIXEL);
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

    /** Lets Batik decode the pictures within this one; FOP would look for them as files. */
    private static final class Bridge extends PDFBridgeContext {
        Bridge(FontInfo fonts) {
            super(new Agent(fonts), fonts, null, null);
        }

        @Override
        public void registerSVGBridges() {
            super.registerSVGBridges();
            putBridge(new SVGImageElementBridge());
        }

        @Override
        public BridgeContext createBridgeContext(SVGOMDocument document) {
            return new Bridge(fontInfo);
        }
    }

    private SvgPainter() {}

    static byte[] paint(byte[] svg) throws IOException {
        Document document =
                new SAXSVGDocumentFactory(null).createDocument("urn:picture", new ByteArrayInputStream(svg));
        FontInfo fonts = SvgFonts.load();

        BridgeContext bridge = new Bridge(fonts);
        try {
            GraphicsNode drawing = new GVTBuilder().build(bridge, document);
            Dimension2D size = bridge.getDocumentSize();
            int width = (int) Math.ceil(size.getWidth() * POINTS_PER_PIXEL - 0.01);
            int height = (int) Math.ceil(size.getHeight() * POINTS_PER_PIXEL - 0.01);

            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            PDFDocumentGraphics2D page = new PDFDocumentGraphics2D(false);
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
