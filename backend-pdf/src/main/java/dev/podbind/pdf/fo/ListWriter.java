package dev.podbind.pdf.fo;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes lists. Bullets and numbers hang beside their items; a term stands on a line of its own. */
final class ListWriter {
    private static final Pattern COUNTER = Pattern.compile("\\W*+([ivxlc]++|[IVXLC]++|[a-zA-Z])\\W*+");

    private final Context context;
    private final FoWriter fo;
    private final TextWriter text;
    private final Rhythm rhythm;
    private final BlockWriter blocks;
    private final Consumer<List<Inline>> termOpened;

    /** {@code termOpened} is called where the block of a term takes its markers. */
    ListWriter(Context context, TextWriter text, Rhythm rhythm, BlockWriter blocks, Consumer<List<Inline>> termOpened) {
        this.termOpened = termOpened;
        this.context = context;
        this.fo = context.fo;
        this.text = text;
        this.rhythm = rhythm;
        this.blocks = blocks;
    }

    /** Writes the items from {@code first} until they end or {@code enough} is true, and returns the next index. */
    int write(Block.ItemList list, int first, Frame frame, BooleanSupplier enough) {
        boolean terms = list.kind() == Block.ItemList.Kind.TERMS;
        double em = frame.style().size();
        Frame inner = frame.indented(list.indent() * context.design.column());
        double between = em * (list.tight() ? 0.2 : 0.55);
        if (terms) {
            fo.open("block").set("role", "L");
        } else {
            fo.open("list-block").set("provisional-distance-between-starts", inner.left() - frame.left());
            fo.set("provisional-label-separation", 0).set("role", "L " + numbering(list));
        }
        rhythm.above(list.tight() && frame.left() > 0 ? between : 0.55 * em);
        rhythm.exactly(0);
        int index = first;
        do {
            Block.ItemList.Item item = list.items().get(index++);
            if (terms) {
                term(item, index == list.items().size(), frame, inner);
            } else {
                labelled(item, list.badges() ? index : 0, between, frame, inner);
            }
        } while (index < list.items().size() && !enough.getAsBoolean());
        fo.close();
        rhythm.atLeast(list.tight() && frame.left() > 0 ? between : 0.55 * em);
        return index;
    }

    /** Returns the PDF's name for the list's kind of label. */
    private static String numbering(Block.ItemList list) {
        if (list.kind() != Block.ItemList.Kind.NUMBERS) {
            return "Disc";
        }
        Matcher counter = COUNTER.matcher(Inline.plain(list.items().get(0).label()));
        if (!counter.matches()) {
            return "Decimal";
        }
        String first = counter.group(1);
        boolean roman = first.equalsIgnoreCase("i") || first.length() > 1;
        return (Character.isUpperCase(first.charAt(0)) ? "Upper" : "Lower") + (roman ? "Roman" : "Alpha");
    }

    /** A badge other than 0 takes the place of the label. */
    private void labelled(Block.ItemList.Item item, int badge, double gap, Frame frame, Frame inner) {
        double room = inner.left() - frame.left();
        double width = Inlines.width(item.label(), frame.style(), context);
        double space = Math.min(0.6 * frame.style().size(), Math.max(0.2 * room, room - width));
        // Numbers are wider than the columns that they were counted as.
        double scale = width > 0 && room > 0 ? Math.min(1, (room - space) / width) : 1;
        double size = frame.style().size() * scale;
        Frame label = frame.aligned("end")
                .styled(frame.style().sized(size, frame.style().leading() / size));
        fo.open("list-item");
        rhythm.above(gap);
        fo.open("list-item-label").set("end-indent", inner.right() + inner.width() + space - 0.05);
        if (BlockWriter.isVisible(item.body())) {
            fo.hint(Hint.HANGING, "true");
        }
        text.openBlock("NonStruct", label).set("wrap-option", "no-wrap");
        if (badge > 0) {
            text.write(item.label().stream().filter(Inline::isMark).toList(), label);
            text.badge(badge, frame);
            fo.close();
        } else {
            text.fill(item.label(), label);
        }
        fo.close().open("list-item-body").set("start-indent", inner.left());
        blocks.writeAtLeastOne(item.body(), inner);
        fo.close().close();
    }

    private void term(Block.ItemList.Item item, boolean last, Frame frame, Frame inner) {
        double em = frame.style().size();
        boolean described = BlockWriter.isVisible(item.body());
        Frame label = frame.ragged().styled(frame.style().emboldened());
        fo.open("block").set("role", "LI");
        rhythm.above(0.7 * em);
        if (!described) {
            item.body().forEach(block -> {
                if (block instanceof Block.Marks marks) {
                    text.defer(marks.marks());
                }
            });
        }
        text.openBlock("Lbl", label);
        rhythm.keepWithNext(described || !last);
        text.allowTallLines(item.label());
        termOpened.accept(item.label());
        text.write(item.label(), label);
        fo.close();
        if (described) {
            fo.open("block").set("role", "LBody").set("start-indent", inner.left());
            rhythm.exactly(em * (item.body().get(0) instanceof Block.Paragraph ? 0.1 : 0.3));
            blocks.write(item.body(), inner);
            fo.close();
            rhythm.atLeast(0);
        } else {
            // Terms without a description share the next one.
            rhythm.exactly(0);
        }
        fo.close();
    }
}
