package dev.podbind.xhtml;

import dev.podbind.layout.Direction;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The XHTML of a division or a note, with what is needed to cut it into files and to complete its links later. */
public final class Fragment {
    /**
     * A place where one file may end and the next begin.
     *
     * @param weight the size of all before it, with notes and completed links
     * @param cost how unwelcome a cut is here
     */
    public record Cut(int offset, int weight, int cost, XmlWriter.@Nullable Open open) {}

    /** The most that {@code href="ch123-12.xhtml#"} adds to an id. */
    private static final int HREF_BYTES = 24;

    private static final int MOST_REOPENING_BYTES = 8_000;

    private final @Nullable XhtmlContext context;
    private String language;
    private boolean rightToLeft;
    private final XmlWriter xml;
    private final NavigableMap<Integer, String> anchors;
    private final NavigableMap<Integer, String> references;
    private final NavigableMap<Integer, Fragment> notes = new TreeMap<>();
    private final BitSet formulas = new BitSet();
    private final List<Cut> cuts = new ArrayList<>();
    private int laterBytes;
    private int keptTogether;

    public Fragment(XhtmlContext context) {
        this.context = context;
        language = context.publication().metadata().language();
        rightToLeft = context.rightToLeft();
        xml = new XmlWriter();
        anchors = new TreeMap<>();
        references = new TreeMap<>();
    }

    /** Shares the text of a finished fragment, for a web page in another build. Without a context it holds on to no build. */
    Fragment(Fragment finished, @Nullable XhtmlContext context) {
        this.context = context;
        language = finished.language;
        rightToLeft = finished.rightToLeft;
        xml = finished.xml;
        anchors = finished.anchors;
        references = finished.references;
        finished.notes.forEach((offset, note) -> notes.put(offset, new Fragment(note, context)));
    }

    public XhtmlContext context() {
        return Objects.requireNonNull(context);
    }

    public XmlWriter xml() {
        return xml;
    }

    /** Starts an element of HTML 5, or in XHTML 1.1 a {@code div}. */
    XmlWriter startBlock(String name, String className) {
        return xml.start(context().html5() ? name : "div").attribute("class", className);
    }

    /** Tells reading systems and screen readers what the element just started is. The role may be empty. */
    public void semantics(String type, String role) {
        if (context().syntax() == Syntax.EPUB_3) {
            xml.attribute("epub:type", type);
        }
        if (context().html5() && !role.isEmpty()) {
            xml.attribute("role", role);
        }
    }

    /** Makes the element just started a target of links. */
    void id(String id) {
        anchors.put(xml.size(), id);
        xml.attribute("id", id);
    }

    /** Makes the element just started a link to a target of {@link IdLocations}. If there is none, it stays plain text. */
    public void href(String target) {
        references.put(xml.size(), target);
        laterBytes += HREF_BYTES + target.length();
    }

    /** Adds a note to the end of the file that holds the element just started. */
    void note(Fragment note) {
        notes.put(xml.size(), note);
        laterBytes += note.weight();
    }

    /** Records that the element just started is MathML, which the package must declare. */
    void formula() {
        formulas.set(xml.size());
    }

    void allowCut(int cost) {
        XmlWriter.Open open = xml.open();
        if (keptTogether == 0 && (open == null || open.reopening() <= MOST_REOPENING_BYTES)) {
            cuts.add(new Cut(xml.position(), weight(), cost, open));
        }
    }

    /** Starts or ends a stretch that allows no cut. Stretches nest. */
    void keepTogether(boolean starts) {
        keptTogether += starts ? 1 : -1;
    }

    public Cut start() {
        return new Cut(0, 0, 0, null);
    }

    public Cut end() {
        return new Cut(xml.position(), weight(), 0, null);
    }

    public List<Cut> cuts() {
        return cuts;
    }

    public int weight() {
        return xml.position() + laterBytes;
    }

    /** Records that this file holds the ids of a stretch, and those of its notes. */
    public void placeIds(int from, int to, String file) {
        for (String id : anchors.subMap(from, to).values()) {
            context().ids().place(id, file);
        }
        for (Fragment note : notes(from, to)) {
            note.placeIds(0, note.xml.position(), file);
        }
    }

    public Collection<Fragment> notes(int from, int to) {
        return notes.subMap(from, to).values();
    }

    /** Writes the notes of a stretch. They have no heading: a reader that shows them as pop-ups would leave it stranded. */
    public void copyNotes(int from, int to, XmlWriter out, String file) {
        if (notes(from, to).isEmpty()) {
            return;
        }
        out.start(context().html5() ? "section" : "div").attribute("class", "notes");
        if (context().syntax() == Syntax.EPUB_3) {
            out.attribute("epub:type", "footnotes");
        }
        if (context().html5()) {
            out.attribute(
                    "aria-label", Inline.plain(context().publication().labels().notes()));
        }
        out.line();
        for (Fragment note : notes(from, to)) {
            note.copy(0, note.xml.position(), out, file);
        }
        out.end().line();
    }

    public boolean hasFormula(int from, int to) {
        return !formulas.get(from, to).isEmpty();
    }

    /** Copies a stretch into the file of this name, and completes its links. */
    public void copy(int from, int to, XmlWriter out, String file) {
        int copied = from;
        for (Map.Entry<Integer, String> reference : references.subMap(from, to).entrySet()) {
            out.copy(xml, copied, reference.getKey());
            copied = reference.getKey();
            String href = context().ids().href(reference.getValue(), file);
            if (href != null) {
                out.attribute("href", href);
            }
        }
        out.copy(xml, copied, to);
    }

    /** States the language and direction of the element that has just been started, where they are not the usual ones. */
    void language(String tag) {
        if (tag.equals(language)) {
            // The stylesheet looks for the direction here, since a chapter may differ from its page.
            if (rightToLeft) {
                xml.attribute("dir", "rtl");
            }
            return;
        }
        language = tag;
        rightToLeft = Direction.of(tag) == Direction.RIGHT_TO_LEFT;
        if (context().html5()) {
            xml.attribute("lang", tag);
        }
        if (context().syntax() != Syntax.WEB) {
            xml.attribute("xml:lang", tag);
        }
        xml.attribute("dir", rightToLeft ? "rtl" : "ltr");
    }

    String language() {
        return language;
    }

    boolean isRightToLeft() {
        return rightToLeft;
    }
}
