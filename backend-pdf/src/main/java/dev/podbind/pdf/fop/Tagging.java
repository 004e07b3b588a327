package dev.podbind.pdf.fop;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.fop.accessibility.StructureTreeElement;
import org.apache.fop.accessibility.StructureTreeEventHandler;
import org.apache.fop.pdf.PDFDictionary;
import org.apache.fop.pdf.PDFName;
import org.apache.fop.pdf.PDFStructElem;
import org.apache.fop.pdf.StandardStructureTypes.Grouping;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Keeps the structure tree to what has meaning. FOP would make a tag of every change of font or colour, and these would
 * take more memory and file space than the text.
 *
 * <p>A block with the role NonStruct gets no tag, and the role of a list names its labels, as in "L Decimal".
 */
final class Tagging implements StructureTreeEventHandler {
    private static final Set<String> LOOKS = Set.of("inline", "wrapper");

    private static final String LIST = "L ";

    /** An element of the FO, the tag that takes its content, and how many tags were started for it. */
    private record Open(String name, String role, PDFStructElem tag, int started) {}

    private final StructureTreeEventHandler builder;
    private final String documentLanguage;
    private final Deque<Open> open = new ArrayDeque<>();
    private final TableTags tables = new TableTags();

    Tagging(StructureTreeEventHandler builder, String language) {
        this.documentLanguage = Locale.forLanguageTag(language).getLanguage();
        this.builder = builder;
    }

    @Override
    public void startPageSequence(Locale language, String role) {
        // The document's language is set once, as the author gave it.
        boolean own = language != null && !language.getLanguage().equals(documentLanguage);
        builder.startPageSequence(own ? language : null, role);
    }

    @Override
    public void endPageSequence() {
        builder.endPageSequence();
    }

    @Override
    public StructureTreeElement startNode(String name, Attributes attributes, StructureTreeElement parent) {
        String role = Objects.requireNonNullElse(attributes.getValue("role"), "");
        Open around = open.peek();
        if (around == null) {
            return push(name, role, start(name, attributes), 1);
        }
        if (name.equals("#PCDATA")) {
            return MarkedText.within(push(name, role, around.tag, 0));
        }
        if ((LOOKS.contains(name) && role.isEmpty())
                || role.equals("NonStruct")
                || around.name.equals("footnote-body")) {
            return push(name, role, around.tag, 0);
        }
        if (role.equals("Code")) {
            return push(name, role, CodeTag.within(around.tag, around.tag.getStructureType() == Grouping.DIV), 0);
        }
        if (role.startsWith(LIST)) {
            PDFStructElem list = start(name, withRole("L"));
            PDFDictionary numbering = new PDFDictionary();
            numbering.put("O", new PDFName("List"));
            numbering.put("ListNumbering", new PDFName(role.substring(LIST.length())));
            list.put("A", numbering);
            return push(name, role, list, 1);
        }
        if (name.equals("table-cell")) {
            return push(name, role, tables.cell(start(name, withRole(role.isEmpty() ? "TD" : role)), attributes), 1);
        }
        if (name.equals("table-row")) {
            tables.startRow(around.name.equals("table-header"));
        }
        // The tags that PDF wants in between would each cost FOP an element to lay out.
        boolean entry = role.equals("LBody") && around.role.equals("L");
        boolean reference = name.equals("basic-link") && around.role.equals("TOCI");
        if (entry || reference) {
            start("block", withRole(entry ? "LI" : "Reference"));
        }
        return push(name, role, start(name, attributes), entry || reference ? 2 : 1);
    }

    @Override
    public StructureTreeElement startImageNode(String name, Attributes attributes, StructureTreeElement parent) {
        return startNode(name, attributes, parent);
    }

    @Override
    public StructureTreeElement startReferencedNode(String name, Attributes attributes, StructureTreeElement parent) {
        return startNode(name, attributes, parent);
    }

    @Override
    public void endNode(String name) {
        Open ended = open.pop();
        for (int i = 0; i < ended.started; i++) {
            builder.endNode(name);
        }
        if (ended.name.equals("table-row")) {
            tables.endRow();
        }
    }

    private PDFStructElem start(String name, Attributes attributes) {
        // FOP does not know of a CodeTag, and would pass it over.
        Open around = open.peek();
        return (PDFStructElem) builder.startNode(
                name, attributes, around != null && around.tag instanceof CodeTag ? around.tag : null);
    }

    private PDFStructElem push(String name, String role, PDFStructElem tag, int started) {
        open.push(new Open(name, role, tag, started));
        return tag;
    }

    private static Attributes withRole(String role) {
        AttributesImpl attributes = new AttributesImpl();
        attributes.addAttribute("", "role", "role", "CDATA", role);
        return attributes;
    }
}
