package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import java.util.ArrayList;
import java.util.List;

import dev.podbind.layout.Block.Table;
import dev.podbind.layout.Block.Table.Cell;

/**
 * Widens columns into the room that a table leaves. The layout model counts characters, but in Latin Modern a capital
 * is half as wide again as a column, and a word in capitals would run into the next cell.
 */
final class TableFit {
    private static final double CAPITAL = 1.5;
    private static final double WIDE_LETTER = 1.65;
    private static final double NARROW_LETTER = 0.65;
    private static final double BOLD = 1.12;

    private TableFit() {}

    static Table fit(Table table, int room) {
        int columns = table.widths().size();
        double[] longestWord = new double[columns];
        double[] longestLine = new double[columns];
        for (List<Cell> row : table.rows()) {
            for (Cell cell : row) {
                for (Block block : cell.format().columnSpan() == 1 ? cell.body() : List.<Block>of()) {
                    if (block instanceof Block.Paragraph paragraph) {
                        Measure measure = new Measure(cell.format().role() != CellFormat.Role.DATA);
                        measure.add(paragraph.text());
                        longestWord[cell.column()] = Math.max(longestWord[cell.column()], measure.longestWord);
                        longestLine[cell.column()] = Math.max(longestLine[cell.column()], measure.line);
                    }
                }
            }
        }
        List<Integer> widths = new ArrayList<>(table.widths());
        int spare = room;
        for (int width : widths) {
            spare -= width;
        }
        widen(widths, longestLine, widen(widths, longestWord, spare));
        return new Table(widths, table.headerRows(), table.rows());
    }

    /** Returns the room that is left. */
    private static int widen(List<Integer> widths, double[] wanted, int room) {
        int spare = room;
        for (int i = 0; i < wanted.length && spare > 0; i++) {
            int more = Math.min(spare, (int) Math.ceil(wanted[i]) + Table.PADDING - widths.get(i));
            if (more > 0) {
                widths.set(i, widths.get(i) + more);
                spare -= more;
            }
        }
        return spare;
    }

    /** Estimates the widths of a paragraph, in columns. */
    private static final class Measure {
        private final boolean header;
        private double line;
        private double word;
        private double longestWord;

        Measure(boolean header) {
            this.header = header;
        }

        void add(List<Inline> inlines) {
            for (Inline inline : inlines) {
                if (inline instanceof Inline.Text run) {
                    for (int i = 0; i < run.text().length(); i++) {
                        add(run.text().charAt(i), run.styles());
                    }
                } else if (inline instanceof Inline.Link link) {
                    add(link.content());
                } else if (inline instanceof Inline.BreakPoint || inline instanceof Inline.LineBreak) {
                    word = 0;
                }
            }
        }

        private void add(char c, Styles styles) {
            double width = c > 0x17f ? WIDE_LETTER : 1;
            if (!styles.monospaced()) {
                width = proportional(c) * (header || styles.bold() ? BOLD : 1);
            }
            line += width;
            word = c == ' ' ? 0 : word + width;
            longestWord = Math.max(longestWord, word);
        }

        private static double proportional(char c) {
            if (c > 0x17f || "mwMW%&@#+<=>_".indexOf(c) >= 0) {
                return WIDE_LETTER;
            }
            if (" ijltf.,:;!'|[]I".indexOf(c) >= 0) {
                return NARROW_LETTER;
            }
            return Character.isUpperCase(c) ? CAPITAL : 1.02;
        }
    }
}
