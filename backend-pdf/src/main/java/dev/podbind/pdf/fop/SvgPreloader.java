package dev.podbind.pdf.fop;

import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import org.apache.fop.image.loader.batik.BatikImageFlavors;
import org.apache.xmlgraphics.image.loader.ImageContext;
import org.apache.xmlgraphics.image.loader.ImageInfo;
import org.apache.xmlgraphics.image.loader.ImageSize;
import org.apache.xmlgraphics.image.loader.impl.AbstractImagePreloader;
import org.apache.xmlgraphics.image.loader.impl.ImageXMLDOM;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.svg.SVGDocument;

/**
 * Measures an SVG that stands in the FO with its size in pixels. FOP 2.12's own preloader first lists Java's fonts, which
 * is slow and fails on a machine that has none.
 */
final class SvgPreloader extends AbstractImagePreloader {
    private static final Pattern PIXELS = Pattern.compile("[0-9]+(\\.[0-9]+)?");

    @Override
    public int getPriority() {
        return DEFAULT_PRIORITY / 2;
    }

    @Override
    public @Nullable ImageInfo preloadImage(String uri, Source source, ImageContext context) {
        if (!(source instanceof DOMSource dom && dom.getNode() instanceof SVGDocument svg)) {
            return null;
        }
        Element root = svg.getDocumentElement();
        String width = root.getAttribute("width");
        String height = root.getAttribute("height");
        if (!PIXELS.matcher(width).matches() || !PIXELS.matcher(height).matches()) {
            return null;
        }
        double millipointsPerPixel = 72_000.0 / context.getSourceResolution();
        ImageSize size = new ImageSize();
        size.setResolution(context.getSourceResolution());
        size.setSizeInMillipoints((int) Math.round(Double.parseDouble(width) * millipointsPerPixel), (int)
                Math.round(Double.parseDouble(height) * millipointsPerPixel));
        size.calcPixelsFromSize();
        ImageInfo info = new ImageInfo(uri, "image/svg+xml");
        info.setSize(size);
        @SuppressWarnings("unchecked") // FOP's map is raw.
        Map<Object, Object> parts = info.getCustomObjects();
        parts.put(ImageInfo.ORIGINAL_IMAGE, new ImageXMLDOM(info, svg, BatikImageFlavors.SVG_DOM));
        return info;
    }
}
