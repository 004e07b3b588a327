package dev.podbind.xhtml;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import java.util.List;

/** Writes a list. The browser draws ordinary bullets and numbers; any other label is written out. */
final class ListWriter {
    private static final String DISC = "•";
    private static final String DASH = "–";
    private static final int MOST_DIGITS = 9;
    private static final int LONGEST_NARROW_LABEL = 2;
    private static final int LONGEST_HANGING_LABEL = 7;

    private final BlockWriter blocks;
    private final InlineWriter inlines;
    private final XmlWriter xml;

    ListWriter(BlockWriter blocks, InlineWriter inlines) {
        this.blocks = blocks;
        this.inlines = inlines;
        this.xml = inlines.fragment().xml();
    }

    void write(Block.ItemList list) {
        if (list.kind() == Block.ItemList.Kind.TERMS) {
            terms(list);
        } else {
            items(list);
        }
    }

    private void terms(Block.ItemList list) {
        start("dl", list, "");
        int group = xml.position();
        int remaining = list.items().size();
        for (Block.ItemList.Item item : list.items()) {
            xml.start("dt");
            inlines.write(item.label());
            if (!item.label().isEmpty() && item.label().get(0) instanceof Inline.Anchor anchor) {
                inlines.selfLink(anchor.id(), item.label());
            }
            xml.end().line();
            remaining--;
            // Terms without a body share the next one.
            if (!item.body().isEmpty() || remaining == 0) {
                xml.start("dd", group);
                blocks.nested(item.body());
                xml.end().line();
                if (remaining > 0) {
                    blocks.allowCut(CutCost.BETWEEN_ITEMS);
                }
                group = xml.position();
            }
        }
        xml.end().line();
    }

    private void items(Block.ItemList list) {
        boolean numbered = list.kind() == Block.ItemList.Kind.NUMBERS;
        String bullet = Inline.plain(list.items().get(0).label()).equals(DASH) ? DASH : DISC;
        boolean drawn = true;
        int longest = 0;
        for (Block.ItemList.Item item : list.items()) {
            drawn &= readerDraws(item.label(), numbered, bullet);
            longest = Math.max(longest, Inline.plain(item.label()).length());
        }
        String marker = !drawn ? "labelled " : bullet.equals(DASH) ? "dashed " : "";
        start(numbered ? "ol" : "ul", list, marker + (list.badges() ? "" : room(longest, drawn)));
        int count = 0;
        for (Block.ItemList.Item item : list.items()) {
            if (count++ > 0) {
                blocks.allowCut(CutCost.BETWEEN_ITEMS);
            }
            xml.start("li");
            if (drawn) {
                drawnLabel(item.label(), numbered);
            } else {
                xml.start("span").attribute("class", "label");
                if (list.badges()) {
                    inlines.write(item.label().stream().filter(Inline::isMark).toList());
                    blocks.badge(count);
                } else {
                    inlines.write(item.label());
                }
                xml.text(" ").end();
                // The body makes room for the label, as Kindle ignores a negative margin on the label.
                xml.start("div").attribute("class", "item");
            }
            if (list.tight()) {
                blocks.compact(item.body());
            } else {
                blocks.nested(item.body());
            }
            if (!drawn) {
                xml.end();
            }
            xml.end().line();
        }
        xml.end().line();
    }

    /** Returns the class that leaves room for the longest label. */
    private static String room(int longest, boolean drawn) {
        if (longest <= LONGEST_NARROW_LABEL) {
            return "";
        }
        if (longest > LONGEST_HANGING_LABEL && !drawn) {
            return "run-in";
        }
        return longest <= 2 * LONGEST_NARROW_LABEL ? "wide" : "wider";
    }

    /** Each item states its number, so the count survives a cut. XHTML 1.1 cannot say that. */
    private void drawnLabel(List<Inline> label, boolean numbered) {
        if (numbered) {
            String number = Inline.plain(label);
            xml.attribute("value", number.substring(0, number.length() - 1));
        }
        for (Inline inline : label) {
            if (!(inline instanceof Inline.Text)) {
                inlines.defer(List.of(inline));
            }
        }
    }

    private boolean readerDraws(List<Inline> label, boolean numbered, String bullet) {
        for (Inline inline : label) {
            if (!(inline instanceof Inline.Text
                    || inline instanceof Inline.Anchor
                    || inline instanceof Inline.IndexMark)) {
                return false;
            }
        }
        String text = Inline.plain(label);
        return numbered ? inlines.fragment().context().html5() && isOrdinal(text) : text.equals(bullet);
    }

    private static boolean isOrdinal(String label) {
        int digits = 0;
        while (digits < label.length() && label.charAt(digits) >= '0' && label.charAt(digits) <= '9') {
            digits++;
        }
        return digits > 0
                && digits <= MOST_DIGITS
                && label.charAt(0) != '0'
                && label.substring(digits).equals(".");
    }

    private void start(String element, Block.ItemList list, String className) {
        String classes = (className.strip() + (list.tight() ? " tight" : "") + (blocks.deep() ? " deep" : "")).strip();
        xml.start(element);
        if (!classes.isEmpty()) {
            xml.attribute("class", classes);
        }
        xml.line();
    }
}
