package dev.podbind.internal.stages.fit;

import dev.podbind.internal.document.Unspaced;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.Runs;
import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import java.util.List;

/**
 * How many columns some content takes.
 *
 * @param least with every line broken as often as it can be between words
 * @param most with no line broken
 */
record Extent(int least, int most) {
    static final Extent NONE = new Extent(0, 0);

    /** What a picture is counted as: it is scaled to whatever it gets. */
    private static final Extent PICTURE = new Extent(8, 30);

    private static final int UNSPACED_WORD = 7;
    private static final int CODE_FRAME = 3;
    private static final int SHORTEST_CODE_LINE = 16;

    static Extent of(List<Block> blocks) {
        Extent extent = NONE;
        for (Block block : blocks) {
            extent = extent.or(of(block));
        }
        return extent;
    }

    private static Extent of(Block block) {
        Extent extent = NONE;
        if (block instanceof Block.Paragraph paragraph) {
            return ofText(paragraph.text());
        } else if (block instanceof Block.Display display) {
            return ofText(display.content());
        } else if (block instanceof Block.Heading heading) {
            Extent text = ofText(heading.text());
            return new Extent(text.least * 2, text.most * 2);
        } else if (block instanceof Block.Quote quote) {
            return of(quote.body()).plus(quote.indent());
        } else if (block instanceof Block.Callout callout) {
            return of(callout.asQuote());
        } else if (block instanceof Block.Figure figure) {
            return of(figure.body()).or(ofText(figure.caption()));
        } else if (block instanceof Block.Code code) {
            for (Block.Code.Line line : code.lines()) {
                int columns = Clusters.columns(Runs.characters(line.text()));
                extent = extent.or(
                        new Extent(Math.min(columns, SHORTEST_CODE_LINE), columns).plus(CODE_FRAME + code.gutter()));
            }
        } else if (block instanceof Block.ItemList list) {
            for (Block.ItemList.Item item : list.items()) {
                extent = extent.or(ofText(item.label())).or(of(item.body()).plus(list.indent()));
            }
        } else if (block instanceof Block.Table table) {
            for (Extent column : ColumnWidths.extents(table)) {
                extent = new Extent(extent.least + column.least, extent.most + column.most);
            }
        } else if (!(block instanceof Block.Marks)) {
            return PICTURE;
        }
        return extent;
    }

    static Extent ofText(List<Inline> text) {
        Ruler ruler = new Ruler();
        ruler.measure(text);
        return new Extent((int) Math.ceil(ruler.longestWord), (int) Math.ceil(ruler.longestLine));
    }

    Extent or(Extent other) {
        return new Extent(Math.max(least, other.least), Math.max(most, other.most));
    }

    Extent plus(int columns) {
        return new Extent(least + columns, most + columns);
    }

    private static final class Ruler {
        private double word;
        private double line;
        private double longestWord;
        private double longestLine;

        void measure(List<Inline> inlines) {
            for (Inline inline : inlines) {
                if (inline instanceof Inline.Text run) {
                    measure(run);
                } else if (inline instanceof Inline.Link link) {
                    measure(link.content());
                } else if (inline instanceof Inline.Formula formula) {
                    advance(ofText(formula.alt()).most);
                } else if (inline instanceof Inline.Picture) {
                    line += PICTURE.most - PICTURE.least;
                    advance(PICTURE.least);
                } else if (inline instanceof Inline.Note) {
                    advance(2);
                } else if (inline instanceof Inline.LineBreak) {
                    word = 0;
                    line = 0;
                }
            }
        }

        private void measure(Inline.Text run) {
            String text = run.text();
            for (int start = 0, end; start < text.length(); start = end) {
                end = Clusters.end(text, start);
                double breadth = Clusters.breadth(text, start, end, run.styles());
                if (text.charAt(start) == ' ') {
                    word = 0;
                    line += breadth;
                } else {
                    // A line may end almost anywhere in a script without spaces.
                    word = Unspaced.is(text.codePointAt(start)) ? Math.min(word, UNSPACED_WORD) : word;
                    advance(breadth);
                }
            }
        }

        private void advance(double breadth) {
            word += breadth;
            line += breadth;
            longestWord = Math.max(longestWord, word);
            longestLine = Math.max(longestLine, line);
        }
    }
}
