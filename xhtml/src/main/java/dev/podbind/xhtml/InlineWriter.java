package dev.podbind.xhtml;

import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.MathNode;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import dev.podbind.layout.Width;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the content of lines. Neighbouring runs of text share the elements that they have in common. */
public final class InlineWriter implements Inline.Visitor {
    private static final double POINTS_PER_EM = 12;
    private static final double EBOOK_LINE_POINTS = 360;
    private static final double WIDEST_PICTURE_EMS = 200;

    private final Fragment fragment;
    private final XmlWriter xml;
    private final XhtmlContext context;
    private final TextTags tags;
    private final List<Inline> waitingMarks = new ArrayList<>();
    private List<TextTags.Tag> open = List.of();
    private boolean openIsolated;
    private boolean inCode;
    private boolean inLabel;
    private boolean inDisplay;

    public InlineWriter(Fragment fragment) {
        this.fragment = fragment;
        this.xml = fragment.xml();
        this.context = fragment.context();
        this.tags = new TextTags(context.html5());
    }

    Fragment fragment() {
        return fragment;
    }

    void write(List<Inline> inlines) {
        if (!inLabel && !waitingMarks.isEmpty()) {
            List<Inline> marks = List.copyOf(waitingMarks);
            waitingMarks.clear();
            write(marks);
        }
        for (Inline inline : inlines) {
            inline.accept(this);
        }
        restyle(List.of());
    }

    /** Writes a formula or a picture that has a line of its own. */
    void displayed(List<Inline> inlines) {
        inDisplay = true;
        write(inlines);
        inDisplay = false;
    }

    /** Writes a line of a code block. */
    void code(List<Inline> inlines) {
        inCode = true;
        write(inlines);
        inCode = false;
    }

    /** Writes words that also stand elsewhere, and so must not repeat their anchors, notes and links. */
    public void label(List<Inline> inlines) {
        inLabel = true;
        write(inlines);
        inLabel = false;
    }

    /** On the web, ends a heading or term with a link to itself. The stylesheet draws it. */
    void selfLink(String id, List<Inline> text) {
        if (context.syntax() == Syntax.WEB) {
            xml.start("a")
                    .attribute("class", "anchor")
                    .attribute("href", "#" + id)
                    .attribute(
                            "aria-label",
                            context.publication().labels().controls().permalink() + ": "
                                    + Inline.plain(text).strip())
                    .end();
        }
    }

    /** Keeps anchors for the next line, so that a link to them cannot end on the page before it. */
    void defer(List<Inline> marks) {
        waitingMarks.addAll(marks);
    }

    /** Writes deferred anchors where no line follows. */
    void flushMarks() {
        if (!waitingMarks.isEmpty()) {
            xml.start("div");
            write(List.of());
            xml.end().line();
        }
    }

    /** Writes text that core has not fitted to the medium, choosing a fallback face for each symbol. */
    void plain(String text, boolean monospaced) {
        Styles styles = monospaced ? Styles.of(Style.CODE) : Styles.NONE;
        int written = 0;
        for (int i = 0; i < text.length(); ) {
            int next = i + Character.charCount(text.codePointAt(i));
            boolean alone = text.charAt(i) > 0xFF
                    && (next == text.length()
                            || Character.getType(text.codePointAt(next)) != Character.NON_SPACING_MARK);
            String face = alone ? context.repertoire().faceFor(text.substring(i, next), styles) : "";
            if (face != null && !face.isEmpty()) {
                context.useSymbols(face, text.substring(i, next));
                xml.text(text.substring(written, i));
                xml.start("span")
                        .attribute("class", face)
                        .text(text.substring(i, next))
                        .end();
                written = next;
            }
            i = next;
        }
        characters(text.substring(written));
    }

    @Override
    public void text(Inline.Text text) {
        List<TextTags.Tag> wanted = tags.of(text, inCode);
        boolean isolated = !inCode && fragment.isRightToLeft() && text.isLeftToRight();
        restyle(isolated && wanted.isEmpty() ? List.of(new TextTags.Tag("span", "")) : wanted, isolated);
        if (!text.face().isEmpty()) {
            context.useSymbols(text.face(), text.text());
        }
        characters(text.text());
    }

    private void characters(String text) {
        if (context.syntax() == Syntax.WEB && !inCode) {
            xml.breakableText(text);
        } else {
            xml.text(text);
        }
    }

    @Override
    public void link(Inline.Link link) {
        restyle(List.of());
        String url = link.target() instanceof Target.Url web ? WebAddress.checked(web.url()) : null;
        if (!inLabel && link.target() instanceof Target.Internal internal) {
            xml.start("a");
            fragment.href(internal.id());
        } else if (!inLabel && url != null) {
            xml.start("a").attribute("href", url);
            if (fragment.isRightToLeft() && link.target() instanceof Target.Url web && web.shown()) {
                xml.attribute("dir", "ltr");
            }
        } else {
            write(link.content());
            if (!inLabel && !inCode && link.target() instanceof Target.Url refused && !refused.shown()) {
                xml.text(" (" + refused.url() + ")");
            }
            return;
        }
        write(link.content());
        xml.end();
    }

    @Override
    public void anchor(Inline.Anchor anchor) {
        place(anchor.id());
    }

    @Override
    public void indexMark(Inline.IndexMark mark) {
        place(mark.id());
    }

    private void place(String id) {
        if (!inLabel) {
            xml.start("span");
            fragment.id(id);
            xml.end();
        }
    }

    @Override
    public void note(Inline.Note note) {
        if (inLabel) {
            return;
        }
        restyle(List.of());
        String markId = context.newId();
        xml.start("a").attribute("class", "noteref");
        fragment.semantics("noteref", "doc-noteref");
        fragment.id(markId);
        fragment.href(note.id());
        fragment.note(noteBody(note, markId));
        xml.text(Integer.toString(note.number())).end();
    }

    private Fragment noteBody(Inline.Note note, String markId) {
        Fragment body = new Fragment(context);
        XmlWriter out = body.startBlock("aside", "note");
        body.language(fragment.language());
        body.semantics("footnote", "doc-footnote");
        body.id(note.id());
        out.start("p").start("a").attribute("class", "backlink");
        body.semantics("backlink", "doc-backlink");
        body.href(markId);
        out.text(note.number() + ".").end().text(" ");
        new InlineWriter(body).write(note.content());
        out.end().end().line();
        return body;
    }

    @Override
    public void lineBreak() {
        xml.start("br").endVoid();
        if (!inCode) {
            xml.line();
        }
    }

    @Override
    public void breakPoint() {
        if (context.html5() && !inCode) {
            xml.start("wbr").endVoid();
        }
    }

    @Override
    public void formula(Inline.Formula formula) {
        restyle(List.of());
        if (inLabel || !context.html5()) {
            write(formula.alt());
            return;
        }
        xml.start("math").attribute("xmlns", "http://www.w3.org/1998/Math/MathML");
        fragment.formula();
        xml.attribute("alttext", Inline.plain(formula.alt()));
        if (formula.displayed()) {
            xml.attribute("display", "block");
        }
        math(formula.tree());
        xml.end();
    }

    private void math(MathNode node) {
        xml.start(node.element());
        for (MathNode.Attribute attribute : node.attributes()) {
            xml.attribute(attribute.name(), attribute.value());
        }
        xml.text(node.text());
        for (MathNode child : node.children()) {
            math(child);
        }
        xml.end();
    }

    @Override
    public void picture(Inline.Picture picture) {
        restyle(List.of());
        if (inLabel || (inCode && !context.html5())) {
            plain(picture.alt(), inCode);
        } else {
            startPicture(picture.image(), picture.alt());
            boolean inPercent = inDisplay && context.syntax() != Syntax.WEB;
            xml.attribute("style", inPercent ? share(picture) : width(picture.image(), picture.width()))
                    .endVoid();
        }
    }

    /** Shops ask for percentages, which no setting of the reader's can push off the screen. */
    private static String share(Inline.Picture picture) {
        Width width = picture.width();
        double points = width == null ? picture.image().width() : width.in(EBOOK_LINE_POINTS);
        return "width:" + (int) Math.max(1, Math.min(100, Math.round(100 * points / EBOOK_LINE_POINTS))) + "%";
    }

    void startPicture(Image image, String alt) {
        xml.start("img").attribute("src", context.usePicture(image, alt)).attribute("alt", alt);
    }

    /** A length is in ems, so that a diagram's lettering grows with the reader's text. A null width is the natural one. */
    static String width(Image image, @Nullable Width width) {
        if (width != null && width.share()) {
            return "width:" + ThemeCss.number(width.amount() * 100) + "%";
        }
        double ems = Math.min((width == null ? image.width() : width.amount()) / POINTS_PER_EM, WIDEST_PICTURE_EMS);
        return "width:" + Math.ceil(ems * 10) / 10 + "em";
    }

    private void restyle(List<TextTags.Tag> wanted) {
        restyle(wanted, false);
    }

    /** If the text is {@code isolated} from a line that runs from right to left, its outermost element says so. */
    private void restyle(List<TextTags.Tag> wanted, boolean isolated) {
        int shared = 0;
        while (isolated == openIsolated
                && shared < open.size()
                && shared < wanted.size()
                && open.get(shared).sameAs(wanted.get(shared))) {
            shared++;
        }
        for (int i = shared; i < open.size(); i++) {
            xml.end();
        }
        for (int i = shared; i < wanted.size(); i++) {
            wanted.get(i).start(xml, isolated && i == 0);
        }
        openIsolated = isolated;
        open = wanted;
    }
}
