package dev.podbind.pdf.fop;

import dev.podbind.pdf.fo.Hint;
import dev.podbind.pdf.fop.RunningHeads.Template;
import dev.podbind.pdf.text.Paragraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.fop.accessibility.StructureTreeEventHandler;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.fo.FONode;
import org.apache.fop.fo.FObj;
import org.apache.fop.fo.flow.AbstractGraphics;
import org.apache.fop.fo.flow.Block;
import org.apache.fop.fo.flow.Footnote;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Stands between the FO and FOP, and takes the text out of each block. FOP gets the blocks, the tables and the graphics.
 * It gets lists as plain blocks: in an item of its own, no space could stretch and no paragraph could change its length.
 */
final class ParagraphFilter extends XMLFilterImpl {
    private static final String FO = "http://www.w3.org/1999/XSL/Format";
    private static final Set<String> GRAPHICS = Set.of("external-graphic", "instream-foreign-object");
    private static final Map<String, String> LIST_ROLES =
            Map.of("list-block", "L", "list-item", "LI", "list-item-label", "Lbl", "list-item-body", "LBody");

    /** Where an element stands. Only in the flow does the make-up see its lines and spaces. */
    private enum Region {
        FLOW,
        /** In a cell, a footnote or a turned table. */
        NESTED,
        MARGIN
    }

    /** An element that has started. */
    private static final class Open {
        final Attributes attributes;
        final TextProperties properties;
        final Region region;
        final boolean artifact;

        /** The block whose lines its text belongs to. */
        @Nullable
        Open block;

        @Nullable
        FObj node;

        @Nullable
        InlineContent content;

        List<Template> markers = List.of();
        boolean forwarded;
        boolean holdsBlocks;

        Open(Attributes attributes, TextProperties properties, Region region, boolean artifact) {
            this.attributes = attributes;
            this.properties = properties;
            this.region = region;
            this.artifact = artifact;
        }
    }

    private final @Nullable StructureTreeEventHandler structure;
    private final RunningHeads heads;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Deque<Template> recording = new ArrayDeque<>();
    private final IdentityHashMap<FONode, ParagraphLayout.Content> taken = new IdentityHashMap<>();
    private final IdentityHashMap<FONode, Attributes> hinted = new IdentityHashMap<>();
    private @Nullable FObj made;
    private int depthInGraphic;

    ParagraphFilter(FOUserAgent agent, FontRegistry fonts, RunningHeads heads) {
        this.structure = agent.isAccessibilityEnabled() ? agent.getStructureTreeEventHandler() : null;
        this.heads = heads;
        open.push(
                new Open(new AttributesImpl(), new TextProperties(fonts, new HyphenPoints(agent)), Region.FLOW, false));
    }

    /** Hears from FOP of the node that it has made of a block, a footnote or a graphic. */
    void made(FObj node) {
        made = node;
    }

    /** Returns the text that was taken from a block, if any was. */
    ParagraphLayout.@Nullable Content contentOf(Block block) {
        return taken.get(block);
    }

    @Nullable
    String hint(FONode node, Hint hint) {
        Attributes attributes = hinted.get(node);
        return attributes == null ? null : attributes.getValue(hint.attribute());
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes)
            throws SAXException {
        Open around = open.element();
        if (depthInGraphic > 0) {
            depthInGraphic++;
            super.startElement(namespace, name, qualifiedName, attributes);
        } else if (!recording.isEmpty() || name.equals("marker")) {
            record(new Template(name, attributes, new ArrayList<>()));
        } else if (around.block != null && GRAPHICS.contains(name)) {
            depthInGraphic = 1;
            super.startElement(namespace, name, qualifiedName, attributes);
            content(around.block)
                    .graphic((AbstractGraphics) Objects.requireNonNull(made), attributes, around.properties);
        } else if (around.block != null
                && InlineContent.ELEMENTS.contains(name)
                && !(around.node instanceof Footnote)) {
            Open inline =
                    new Open(attributes, around.properties.with(attributes, true), around.region, around.artifact);
            inline.block = around.block;
            open.push(inline);
            content(around.block).start(name, attributes, inline.properties);
        } else {
            startForFop(name, attributes, around);
        }
    }

    private void record(Template element) {
        if (recording.isEmpty()) {
            Open block = open.element();
            block.markers = new ArrayList<>(block.markers);
            block.markers.add(element);
        } else {
            recording.element().children().add(element);
        }
        recording.push(element);
    }

    private void startForFop(String name, Attributes attributes, Open around) throws SAXException {
        boolean body = name.equals("footnote-body");
        Region region = name.equals("static-content")
                ? Region.MARGIN
                : body || name.equals("table-cell") || name.equals("block-container") ? Region.NESTED : around.region;
        Open element = new Open(
                attributes,
                body ? around.properties.apart() : around.properties.with(attributes, false),
                region,
                around.artifact || attributes.getValue(Hint.CONTINUATION.attribute()) != null);
        // A footnote and its mark stand within a line, but FOP needs them to hold the body.
        boolean inLine = name.equals("footnote") || name.equals("inline");
        if (around.block != null && inLine) {
            element.block = around.block;
            content(around.block).interrupt();
        } else if (around.block != null && !body) {
            around.block.holdsBlocks = true;
            endLines(around.block);
        }
        made = null;
        String known = LIST_ROLES.containsKey(name) ? "block" : name;
        super.startElement(FO, known, "fo:" + known, name.equals("root") ? attributes : forFop(name, element));
        element.node = made;
        element.forwarded = true;
        open.push(element);
        if (made instanceof Block) {
            element.block = element;
            if (attributes.getValue(Hint.FLOAT.attribute()) != null
                    || attributes.getValue(Hint.BARRIER.attribute()) != null
                    || attributes.getValue(Hint.CONTINUATION.attribute()) != null) {
                hinted.put(made, attributes);
            }
            if (region == Region.MARGIN) {
                recording.push(new Template(name, attributes, new ArrayList<>()));
            }
        }
    }

    private static Attributes forFop(String element, Open open) {
        AttributesImpl kept = new AttributesImpl();
        Attributes all = open.attributes;
        for (int i = 0; i < all.getLength(); i++) {
            String name = all.getLocalName(i);
            boolean elastic = name.startsWith("space-before.m");
            if (!TextProperties.isOwn(name) && !Hint.isHint(name) && !(elastic && open.region != Region.FLOW)) {
                kept.addAttribute(all.getURI(i), name, all.getQName(i), "CDATA", all.getValue(i));
            }
        }
        String role = LIST_ROLES.get(element);
        if (role != null && all.getValue("role") == null) {
            kept.addAttribute("", "role", "role", "CDATA", role);
        }
        if (element.equals("list-item-label")) {
            kept.addAttribute("", "keep-with-next.within-column", "keep-with-next.within-column", "CDATA", "always");
        }
        return kept;
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        Open around = open.element();
        if (!recording.isEmpty()) {
            recording.element().children().add(new String(characters, start, length));
        } else if (depthInGraphic > 0 || around.block == null) {
            super.characters(characters, start, length);
        } else if (length > 0) {
            content(around.block).text(new String(characters, start, length), around.properties);
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) throws SAXException {
        if (depthInGraphic > 0) {
            depthInGraphic--;
            super.endElement(namespace, name, qualifiedName);
            return;
        }
        Template recorded = recording.poll();
        if (recorded != null && (!recording.isEmpty() || name.equals("marker"))) {
            return;
        }
        Open element = open.pop();
        TextProperties properties = element.properties;
        if (recorded != null) {
            taken.put(
                    Objects.requireNonNull(element.node),
                    new ParagraphLayout.Content(
                            page -> heads.fill(recorded, properties, page), properties, List.of(), false));
        } else if (element.block != null && !element.forwarded) {
            content(element.block).end(name, element.attributes, properties);
            return;
        } else if (element.node instanceof Block && element.holdsBlocks) {
            endLines(element);
        } else if (element.node instanceof Block block) {
            take(element, block);
        } else if (element.block != null && element.node instanceof Footnote note) {
            content(element.block).note(note);
            content(element.block).interrupt();
        }
        String known = LIST_ROLES.containsKey(name) ? "block" : name;
        super.endElement(FO, known, "fo:" + known);
        if (name.equals("page-sequence")) {
            taken.clear();
            hinted.clear();
            made = null;
        }
    }

    private InlineContent content(Open block) {
        if (block.content == null) {
            block.content = new InlineContent(block.properties.paragraph(), block.artifact ? null : structure);
        }
        return block.content;
    }

    /** Gives the text that stands beside other blocks a block of its own. */
    private void endLines(Open block) throws SAXException {
        if (block.content != null && !block.content.isEmpty()) {
            AttributesImpl untagged = new AttributesImpl();
            untagged.addAttribute("", "role", "role", "CDATA", "NonStruct");
            super.startElement(FO, "block", "fo:block", untagged);
            take(block, (Block) Objects.requireNonNull(made));
            super.endElement(FO, "block", "fo:block");
        }
        block.content = null;
    }

    private void take(Open block, Block node) {
        if ((block.content != null && !block.content.isEmpty()) || !block.markers.isEmpty()) {
            Paragraph paragraph = content(block).build();
            taken.put(
                    node,
                    new ParagraphLayout.Content(
                            page -> paragraph, block.properties, block.markers, block.region == Region.FLOW));
        }
    }
}
