package dev.podbind.pdf.fop;

import java.awt.geom.AffineTransform;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.fop.pdf.PDFArray;
import org.apache.fop.pdf.PDFDictionary;
import org.apache.fop.pdf.PDFDocument;
import org.apache.fop.pdf.PDFObject;
import org.apache.fop.pdf.PDFReference;
import org.apache.fop.pdf.PDFStream;
import org.apache.fop.pdf.StreamCache;
import org.apache.fop.render.intermediate.IFGraphicContext;
import org.apache.fop.render.intermediate.IFRenderer;
import org.apache.fop.render.pdf.PDFDocumentHandler;
import org.apache.fop.render.pdf.PDFLogicalStructureHandler;
import org.jspecify.annotations.Nullable;

/** The fields of FOP 2.12 that podbind needs and that have no accessor. */
final class HiddenFields {
    private static final Field UNWRITTEN = field(PDFDocument.class, "objects");

    private static final Field GRAPHICS = field(IFRenderer.class, "graphicContext");
    private static final Field DATA = field(PDFStream.class, "data");
    private static final Field STREAMS = field(PDFDocumentHandler.class, "contents");
    private static final Field STRUCTURE = field(PDFDocumentHandler.class, "logicalStructureHandler");

    private static final Field ENTRIES = field(PDFDictionary.class, "entries");

    private HiddenFields() {}

    /** Makes a dictionary keep the value that it has for this key, whatever is put there later. */
    @SuppressWarnings({"unchecked", "serial"}) // It is declared as Map<String, Object>, and never serialised.
    static void pin(PDFDictionary dictionary, String pinned) {
        try {
            ENTRIES.set(dictionary, new LinkedHashMap<>((Map<String, Object>) read(ENTRIES, dictionary)) {
                @Override
                public @Nullable Object put(String key, Object value) {
                    return key.equals(pinned) ? get(key) : super.put(key, value);
                }
            });
        } catch (IllegalAccessException e) {
            throw unsupported(e);
        }
    }

    /** Returns the tags of the page that is being drawn, in the order of their marked content. */
    static PDFArray tagsOnPage(PDFDocumentHandler handler) {
        return ((PDFLogicalStructureHandler) read(STRUCTURE, handler)).getPageParentTree();
    }

    /** Returns the live list of the objects that wait to be written. */
    @SuppressWarnings("unchecked") // It is declared as List<PDFObject>.
    static List<PDFObject> unwrittenObjects(PDFDocument document) {
        return (List<PDFObject>) read(UNWRITTEN, document);
    }

    static StreamCache data(PDFStream stream) {
        return (StreamCache) read(DATA, stream);
    }

    @SuppressWarnings("unchecked") // It is declared so.
    static Map<String, PDFReference> streamsByDigest(PDFDocumentHandler handler) {
        return (Map<String, PDFReference>) read(STREAMS, handler);
    }

    /** Returns what turns the renderer's position into one on the page. */
    static AffineTransform transform(IFRenderer renderer) {
        return ((IFGraphicContext) read(GRAPHICS, renderer)).getTransform();
    }

    private static Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw unsupported(e);
        }
    }

    private static Field field(Class<?> owner, String name) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            throw unsupported(e);
        }
    }

    private static LinkageError unsupported(ReflectiveOperationException cause) {
        return new LinkageError("this version of FOP is not supported", cause);
    }
}
