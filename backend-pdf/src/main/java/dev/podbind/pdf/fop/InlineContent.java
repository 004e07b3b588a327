package dev.podbind.pdf.fop;

import dev.podbind.pdf.fo.Hint;
import dev.podbind.pdf.text.Inset;
import dev.podbind.pdf.text.Link;
import dev.podbind.pdf.text.Paragraph;
import dev.podbind.pdf.text.ParagraphBuilder;
import dev.podbind.pdf.text.ParagraphStyle;
import java.util.Set;
import org.apache.fop.accessibility.StructureTreeElement;
import org.apache.fop.accessibility.StructureTreeEventHandler;
import org.apache.fop.datatypes.URISpecification;
import org.apache.fop.fo.flow.AbstractGraphics;
import org.apache.fop.fo.flow.Footnote;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** Turns what stands within a block into a {@link Paragraph}, and gives it its tags. */
final class InlineContent {
    static final Set<String> ELEMENTS =
            Set.of("inline", "wrapper", "basic-link", "bidi-override", "leader", "page-number-citation");

    private static final Attributes NONE = new AttributesImpl();

    private final ParagraphBuilder paragraph;
    private final @Nullable StructureTreeEventHandler structure;
    private @Nullable Link link;

    /** All text between two tags that mean something is one piece of the structure, whatever its fonts. */
    private @Nullable StructureTreeElement piece;

    /** {@code structure} is null where the text is an artifact, or the PDF has no tags. */
    InlineContent(ParagraphStyle style, @Nullable StructureTreeEventHandler structure) {
        this.paragraph = new ParagraphBuilder(style);
        this.structure = structure;
    }

    boolean isEmpty() {
        return paragraph.isEmpty();
    }

    Paragraph build() {
        return paragraph.build();
    }

    /** Takes the start of one of the {@link #ELEMENTS}, within which these properties hold. */
    void start(String name, Attributes attributes, TextProperties properties) {
        StructureTreeElement tag = null;
        if (structure != null && isMeaningful(name, attributes)) {
            tag = structure.startNode(name, attributes, null);
            piece = null;
        }
        String id = attributes.getValue("id");
        if (id != null) {
            paragraph.anchor(id);
        }
        switch (name) {
            case "basic-link" -> {
                String internal = attributes.getValue("internal-destination");
                link = new Link(
                        internal != null,
                        internal != null
                                ? internal
                                : URISpecification.getURL(attributes.getValue("external-destination")),
                        properties.run().size(),
                        tag);
            }
            case "bidi-override" -> paragraph.isolate(true, setting(properties, false));
            case "leader" -> paragraph.inset(leader(attributes), setting(properties, false));
            case "page-number-citation" ->
                paragraph.inset(new Inset.PageNumber(attributes.getValue("ref-id")), setting(properties, true));
            default -> pad(attributes.getValue("padding-start"), properties);
        }
    }

    void end(String name, Attributes attributes, TextProperties properties) {
        switch (name) {
            case "basic-link" -> link = null;
            case "bidi-override" -> paragraph.isolate(false, setting(properties, false));
            default -> pad(attributes.getValue("padding-end"), properties);
        }
        if (structure != null && isMeaningful(name, attributes)) {
            structure.endNode(name);
            piece = null;
        }
    }

    void text(String text, TextProperties properties) {
        ParagraphBuilder.Setting setting = setting(properties, true);
        // Or a page in the index of a right-to-left book would join a Western word before it.
        boolean page = link != null && link.internal() && isNumber(text);
        if (page) {
            paragraph.isolate(true, setting);
        }
        paragraph.text(text, setting);
        if (page) {
            paragraph.isolate(false, setting);
        }
    }

    /** Takes a picture or a formula, which FOP has read and tagged. */
    void graphic(AbstractGraphics node, Attributes attributes, TextProperties properties) {
        paragraph.inset(
                new Inset.Graphic(
                        TextProperties.thousandths(attributes.getValue("content-width")),
                        TextProperties.thousandths(attributes.getValue("content-height")),
                        -TextProperties.thousandths(attributes.getValue("alignment-adjust")),
                        node),
                setting(properties, false));
        piece = null;
    }

    /** Ties a footnote to the mark that has just been taken. */
    void note(Footnote note) {
        paragraph.note(note);
    }

    /** Hears that FOP has started or ended a tag. */
    void interrupt() {
        piece = null;
    }

    private static boolean isMeaningful(String name, Attributes attributes) {
        String role = attributes.getValue("role");
        return name.equals("basic-link") || (role != null && !role.equals("NonStruct"));
    }

    private static boolean isNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private void pad(@Nullable String padding, TextProperties properties) {
        if (padding != null) {
            paragraph.inset(new Inset.Padding(TextProperties.thousandths(padding)), setting(properties, false));
        }
    }

    private static Inset leader(Attributes attributes) {
        String fixed = attributes.getValue("leader-length");
        return new Inset.Leader(
                TextProperties.thousandths(fixed != null ? fixed : attributes.getValue("leader-length.minimum")),
                fixed == null,
                TextProperties.thousandths(attributes.getValue("rule-thickness")),
                "dotted".equals(attributes.getValue("rule-style")));
    }

    private ParagraphBuilder.Setting setting(TextProperties properties, boolean read) {
        if (read && piece == null && structure != null) {
            piece = structure.startReferencedNode("#PCDATA", NONE, null);
            structure.endNode("#PCDATA");
        }
        return new ParagraphBuilder.Setting(
                properties.run(), link, read ? piece : null, properties.hint(Hint.UNLESS_ON_PAGE_OF));
    }
}
