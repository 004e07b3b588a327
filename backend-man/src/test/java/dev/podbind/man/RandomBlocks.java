package dev.podbind.man;

import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes awkward trees of blocks, in which each piece of text holds a word that no other has. */
final class RandomBlocks {
    private static final List<String> FILLERS = List.of(
            "tea",
            "and",
            "cake.",
            ".so",
            "'br",
            "T}",
            "_",
            "\\",
            "茶茶茶茶茶茶茶茶茶茶".repeat(5),
            "é",
            "a\u00a0b\u00a0c",
            "semi\u00adskimmed",
            "x".repeat(90),
            "https://example.org/" + "path/".repeat(20),
            "and so on ".repeat(9).strip());

    private final Random random;
    private final List<String> words = new ArrayList<>();
    private int notes;

    RandomBlocks(long seed) {
        random = new Random(seed);
    }

    List<String> words() {
        return words;
    }

    List<Block> blocks(int depth, int most) {
        return Stream.generate(() -> block(depth))
                .limit(random.nextInt(most + 1))
                .toList();
    }

    private Block block(int depth) {
        return switch (random.nextInt(depth == 0 ? 6 : 11)) {
            case 0 -> new Block.Heading("h", 1, 1 + random.nextInt(4), inlines());
            case 1 -> Pages.code(word(), "", "  " + filler());
            case 2 -> new Block.Marks(List.of(new Inline.Anchor("a")));
            case 3 -> new Block.Display(inlines());
            case 4, 5 -> new Block.Paragraph(inlines());
            case 6 -> new Block.Quote(blocks(depth - 1, 2), 4 + random.nextInt(30));
            case 7 -> new Block.Figure(inlines(), random.nextBoolean(), blocks(depth - 1, 2));
            case 8 -> table(depth - 1);
            default -> list(depth - 1);
        };
    }

    private Block list(int depth) {
        List<Block.ItemList.Item> items = Stream.generate(() -> new Block.ItemList.Item(label(), blocks(depth, 2)))
                .limit(1 + random.nextInt(3))
                .toList();
        return new Block.ItemList(any(Block.ItemList.Kind.values()), items, random.nextInt(6), random.nextBoolean());
    }

    private List<Inline> label() {
        return random.nextInt(5) == 0 ? List.of() : random.nextBoolean() ? Pages.text("*") : inlines();
    }

    private Block table(int depth) {
        int columns = 1 + random.nextInt(4);
        List<List<Block.Table.Cell>> rows = new ArrayList<>();
        int height = 1 + random.nextInt(3);
        // One cell, away from the first column and the last row, may span; so a cell starts in every row and column.
        int across = columns > 2 && height > 1 ? 1 + random.nextInt(2) : 1;
        int down = columns > 1 && height > 2 ? 1 + random.nextInt(2) : 1;
        for (int row = 0; row < height; row++) {
            List<Block.Table.Cell> cells = new ArrayList<>();
            for (int column = 0; column < columns; column++) {
                boolean spanned = row < down && column >= 1 && column <= across;
                if (!spanned || (row == 0 && column == 1)) {
                    CellFormat format = spanned ? format().spanning(across, down) : format();
                    cells.add(new Block.Table.Cell(column, format, blocks(random.nextInt(6) == 0 ? depth : 0, 2)));
                }
            }
            rows.add(cells);
        }
        return new Block.Table(Collections.nCopies(columns, 4), height > 1 && down == 1 ? random.nextInt(2) : 0, rows);
    }

    private CellFormat format() {
        return new CellFormat(
                1,
                1,
                any(CellFormat.Role.values()),
                any(CellFormat.Horizontal.values()),
                any(CellFormat.Vertical.values()));
    }

    private List<Inline> inlines() {
        List<Inline> inlines = new ArrayList<>(Pages.text(word() + " "));
        for (int i = random.nextInt(3); i > 0; i--) {
            inlines.add(random.nextInt(inlines.size() + 1), inline());
        }
        return inlines;
    }

    private Inline inline() {
        return switch (random.nextInt(8)) {
            case 0 -> new Inline.LineBreak();
            case 1 -> new Inline.Note("n", ++notes, Pages.text(word()));
            case 2 ->
                new Inline.Link(
                        new Target.Url("https://example.org/" + "a".repeat(random.nextInt(90)), false),
                        Pages.text(" link"));
            default -> new Inline.Text(" " + filler() + " ", Styles.of(any(Style.values())));
        };
    }

    private <T> T any(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String filler() {
        return FILLERS.get(random.nextInt(FILLERS.size()));
    }

    private String word() {
        words.add("k" + words.size() + "z");
        return words.get(words.size() - 1);
    }
}
