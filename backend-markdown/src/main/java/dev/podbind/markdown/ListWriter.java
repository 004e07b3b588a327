package dev.podbind.markdown;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes lists. Markdown has only bullets and consecutive numbers, so a term or any other label starts a bullet's text. */
final class ListWriter {
    private static final Set<String> USUAL_BULLETS = Set.of("•", "–", "");
    private static final int MOST_DIGITS = 8;

    private final BlockWriter blocks;
    private final LineWriter out;
    private int previousEnd = -1;
    private String previousSign = "";

    ListWriter(BlockWriter blocks, LineWriter out) {
        this.blocks = blocks;
        this.out = out;
    }

    void write(Block.ItemList list) {
        int number = firstNumber(list);
        String sign = number < 0 ? "-" : ".";
        // A list that follows another goes on with it, unless its sign differs.
        if (out.length() == previousEnd && sign.equals(previousSign) && !out.isAtContainerStart()) {
            sign = number < 0 ? "*" : ")";
        }
        boolean tight = isTight(list);
        for (int i = 0; i < list.items().size(); i++) {
            if (i > 0 && !tight) {
                out.blankLine();
            }
            String marker = (number < 0 ? "" : Integer.toString(number + i)) + sign + " ";
            out.open(marker, " ".repeat(marker.length()));
            item(list.items().get(i), list.kind(), number >= 0, tight);
            out.close();
        }
        previousEnd = out.length();
        previousSign = sign;
    }

    private void item(Block.ItemList.Item item, Block.ItemList.Kind kind, boolean numbered, boolean tight) {
        List<Block> body = item.body();
        if (kind == Block.ItemList.Kind.TERMS) {
            blocks.paragraph(item.label(), isAllCode(item.label()) ? Set.of() : Set.of(Emphasis.BOLD));
        } else {
            boolean replaced = numbered || USUAL_BULLETS.contains(Inline.plain(item.label()));
            List<Inline> line = new ArrayList<>();
            for (Inline inline : item.label()) {
                if (!replaced || !(inline instanceof Inline.Text)) {
                    line.add(inline);
                }
            }
            if (!body.isEmpty() && body.get(0) instanceof Block.Paragraph first) {
                line.addAll(replaced ? List.of() : List.of(new Inline.Text(" ")));
                line.addAll(first.text());
                body = body.subList(1, body.size());
            }
            blocks.paragraph(line, Set.of());
        }
        // Only a list that starts at 1 may follow a line of text directly.
        if (tight
                && body.size() == 1
                && body.get(0) instanceof Block.ItemList below
                && firstNumber(below) <= 1
                && firstNumber(below) != 0) {
            write(below);
        } else {
            blocks.write(body);
        }
    }

    private static boolean isTight(Block.ItemList list) {
        for (Block.ItemList.Item item : list.items()) {
            if (list.kind() == Block.ItemList.Kind.TERMS && !item.body().isEmpty()) {
                return false;
            }
        }
        return list.tight();
    }

    /** Code stands out without being bold. */
    private static boolean isAllCode(List<Inline> term) {
        for (Inline inline : term) {
            if (inline instanceof Inline.Text text
                    ? !text.styles().monospaced() && !text.text().isBlank()
                    : inline instanceof Inline.Link link && !isAllCode(link.content())) {
                return false;
            }
        }
        return true;
    }

    /** Returns the first number if the labels count up as "3.", "4." and so on, else -1. */
    private static int firstNumber(Block.ItemList list) {
        if (list.badges()) {
            return 1;
        }
        String label = Inline.plain(list.items().get(0).label());
        int digits = 0;
        while (digits < label.length() && label.charAt(digits) >= '0' && label.charAt(digits) <= '9') {
            digits++;
        }
        if (list.kind() != Block.ItemList.Kind.NUMBERS || digits == 0 || digits > MOST_DIGITS) {
            return -1;
        }
        int first = Integer.parseInt(label.substring(0, digits));
        for (int i = 0; i < list.items().size(); i++) {
            if (!Inline.plain(list.items().get(i).label()).equals((first + i) + ".")) {
                return -1;
            }
        }
        return first;
    }
}
