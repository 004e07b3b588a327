package dev.podbind.layout;

import dev.podbind.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a page. Widths and indents are in columns: the width of one character of a code block. A medium with pages
 * must keep to them, because code lines and long words were broken to fit what they leave.
 */
public sealed interface Block
        permits Block.Heading,
                Block.Paragraph,
                Block.Code,
                Block.ItemList,
                Block.Quote,
                Block.Callout,
                Block.Table,
                Block.Figure,
                Block.Display,
                Block.Marks,
                Block.Raw,
                Contents,
                Index {
    void accept(Visitor visitor);

    /** One method for each kind of block. */
    interface Visitor {
        void heading(Heading heading);

        void paragraph(Paragraph paragraph);

        void code(Code code);

        void list(ItemList list);

        void quote(Quote quote);

        /** A backend that has no look for call-outs shows a quotation with a bold first line. */
        default void callout(Callout callout) {
            quote(callout.asQuote());
        }

        void table(Table table);

        void figure(Figure figure);

        void display(Display display);

        void marks(Marks marks);

        void raw(Raw raw);

        void contents(Contents contents);

        void index(Index index);
    }

    /**
     * A heading, with its number if it has one. It may stand inside other blocks.
     *
     * @param level from 1 to 6, as the author gave it
     * @param depth from 1 to 6: its place in the chapter's hierarchy, where no level is skipped
     */
    record Heading(String id, int level, int depth, List<Inline> text) implements Block {
        public Heading {
            text = List.copyOf(text);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.heading(this);
        }
    }

    /** Filled text, with something visible in it. */
    record Paragraph(List<Inline> text, Paragraph.Role role) implements Block {
        /** What sets a paragraph apart. A backend may take each as {@link #PLAIN}. */
        public enum Role {
            PLAIN,
            /** An entry of a bibliography: all its lines but the first are indented. */
            HANGING,
            /** The line that names an epigraph's source. */
            ATTRIBUTION
        }

        public Paragraph {
            text = List.copyOf(text);
        }

        public Paragraph(List<Inline> text) {
            this(text, Role.PLAIN);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.paragraph(this);
        }
    }

    /**
     * Lines kept as they are, less their common indent. Each run of text has {@link Style#CODE}.
     *
     * @param language as the author or the settings name it, else as highlighting recognised it, else empty
     * @param numbered whether each line that is no continuation shows its number, from 1
     */
    record Code(Code.Kind kind, List<Line> lines, String language, boolean numbered) implements Block {
        /** What the lines are. */
        public enum Kind {
            CODE,
            INPUT,
            OUTPUT
        }

        /**
         * One line, perhaps empty.
         *
         * @param continuation whether it is the rest of a line that was too wide; its text then starts with an indent
         *     and {@link #CONTINUATION_MARK}, which is a run of its own
         * @param marked whether the author draws attention to it. Its text is bold, unless the medium marks code itself
         * @param badges the numbers of the call-outs to draw after it, in {@link #BADGE_COLUMNS} each. Unless the medium
         *     marks code itself there are none, and the text ends with a comment such as {@code # (1)}
         */
        public record Line(List<Inline> text, boolean continuation, boolean marked, List<Integer> badges) {
            public static final String CONTINUATION_MARK = "↪";
            public static final int BADGE_COLUMNS = 3;

            public Line {
                text = List.copyOf(text);
                badges = List.copyOf(badges);
            }

            public Line(List<Inline> text, boolean continuation) {
                this(text, continuation, false, List.of());
            }

            public Line withText(List<Inline> other) {
                return new Line(other, continuation, marked, badges);
            }
        }

        private static final int SHORT_BLOCK_LINES = 12;

        public Code {
            lines = List.copyOf(lines);
        }

        public Code(Code.Kind kind, List<Line> lines) {
            this(kind, lines, "", false);
        }

        public Code withLines(List<Line> others) {
            return new Code(kind, others, language, numbered);
        }

        /** Returns the columns that line numbers take, with the two spaces after them; the lines leave that room. */
        public int gutter() {
            return numbered
                    ? String.valueOf(lines.stream()
                                            .filter(line -> !line.continuation())
                                            .count())
                                    .length()
                            + 2
                    : 0;
        }

        /** Whether the block is short enough to stay on one page. */
        public boolean keptTogether() {
            return lines.size() < SHORT_BLOCK_LINES;
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.code(this);
        }
    }

    /**
     * A list with at least one item.
     *
     * @param indent how far the bodies stand in. Bullets and numbers fit in it; it shrinks in deep lists, for terms to 0
     * @param tight whether each item is at most one short paragraph and a sublist, so that little space need part them
     * @param badges whether it explains the call-outs of the code before it. Its labels are then "(1)", "(2)" and so on,
     *     in whose place a backend may draw badges
     */
    record ItemList(ItemList.Kind kind, List<Item> items, int indent, boolean tight, boolean badges) implements Block {
        /** What the labels are. */
        public enum Kind {
            BULLETS,
            NUMBERS,
            TERMS
        }

        /** An item. The label is its bullet, its number ("2.") or its term; label and body may each be empty. */
        public record Item(List<Inline> label, List<Block> body) {
            public Item {
                label = List.copyOf(label);
                body = List.copyOf(body);
            }
        }

        public ItemList {
            items = List.copyOf(items);
        }

        public ItemList(ItemList.Kind kind, List<Item> items, int indent, boolean tight) {
            this(kind, items, indent, tight, false);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.list(this);
        }
    }

    /**
     * Blocks that stand in from the left by {@code indent}.
     *
     * @param epigraph whether it is a motto, whose last paragraph may be its attribution
     */
    record Quote(List<Block> body, int indent, boolean epigraph) implements Block {
        public Quote {
            body = List.copyOf(body);
        }

        public Quote(List<Block> body, int indent) {
            this(body, indent, false);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.quote(this);
        }
    }

    /**
     * Blocks that are set apart, such as a warning.
     *
     * @param title empty for a sidebar that has none
     * @param indent how far the body stands in, at the left and the right together
     */
    record Callout(Callout.Kind kind, List<Inline> title, List<Block> body, int indent) implements Block {
        /** What a call-out is for. */
        public enum Kind {
            NOTE,
            TIP,
            IMPORTANT,
            WARNING,
            CAUTION,
            SIDEBAR
        }

        public Callout {
            title = List.copyOf(title);
            body = List.copyOf(body);
        }

        public Quote asQuote() {
            List<Inline> bold = new ArrayList<>();
            for (Inline inline : title) {
                bold.add(
                        inline instanceof Inline.Text run
                                ? new Inline.Text(run.text(), run.styles().with(Style.BOLD), run.face(), run.token())
                                : inline);
            }
            List<Block> all = new ArrayList<>(bold.isEmpty() ? List.of() : List.of(new Paragraph(bold)));
            all.addAll(body);
            return new Quote(all, indent);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.callout(this);
        }
    }

    /**
     * A full grid: every slot is covered by exactly one cell, and a cell starts in every row and every column.
     *
     * @param widths of each column, {@link #PADDING} included; their sum fits the room that the table has
     * @param headerRows how many rows at the top repeat on each page; fewer than all, and no cell spans out of them
     * @param rows the cells that start in each row, from left to right
     * @param landscape whether it needs pages that are turned. It then stands in no other block, except a figure
     */
    record Table(List<Integer> widths, int headerRows, List<List<Cell>> rows, boolean landscape) implements Block {
        /** The columns that a cell gives up to space around its content, half on each side. */
        public static final int PADDING = 2;

        /** A cell, perhaps empty, that starts in {@code column}, counted from 0. */
        public record Cell(int column, CellFormat format, List<Block> body) {
            public Cell {
                body = List.copyOf(body);
            }
        }

        public Table {
            widths = List.copyOf(widths);
            rows = rows.stream().map(List::copyOf).toList();
        }

        public Table(List<Integer> widths, int headerRows, List<List<Cell>> rows) {
            this(widths, headerRows, rows, false);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.table(this);
        }
    }

    /**
     * Blocks with a caption, which includes their number. On pages, a picture or a table may float to the next.
     *
     * @param label null unless it is a figure, table or listing that is numbered in the usual way. Only then can the text
     *     refer to it by number
     */
    record Figure(
            List<Inline> caption,
            boolean captionAbove,
            List<Block> body,
            @Nullable Label label) implements Block {
        /** What is shown. Each kind is counted by itself. */
        public enum Kind {
            FIGURE,
            TABLE,
            LISTING
        }

        /**
         * The start of a caption, such as "Figure 2.1. ", in its parts.
         *
         * @param id of the anchor that links lead to, which is among the {@link Marks} before the figure
         * @param name "Figure", in the chapter's language
         * @param titleStart how many of the caption's inlines it takes
         */
        public record Label(Figure.Kind kind, String id, List<Inline> name, String number, int titleStart) {
            public Label {
                name = List.copyOf(name);
            }
        }

        public Figure {
            caption = List.copyOf(caption);
            body = List.copyOf(body);
        }

        public Figure(List<Inline> caption, boolean captionAbove, List<Block> body) {
            this(caption, captionAbove, body, null);
        }

        /** Returns the caption without its {@link #label}. */
        public List<Inline> title() {
            return caption.subList(label == null ? 0 : label.titleStart(), caption.size());
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.figure(this);
        }
    }

    /** A centred line: a formula, a picture, or the text that stands in for one. */
    record Display(List<Inline> content) implements Block {
        public Display {
            content = List.copyOf(content);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.display(this);
        }
    }

    /** Anchors and index marks that have no text to stand in. They take no room and belong to the next block. */
    record Marks(List<Inline> marks) implements Block {
        public Marks {
            marks = List.copyOf(marks);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.marks(this);
        }
    }

    /** Source text in the backend's own syntax, from a region that the author meant for it. */
    record Raw(String text, Position position) implements Block {
        @Override
        public void accept(Visitor visitor) {
            visitor.raw(this);
        }
    }

    /** Whether this is a table that needs pages that are turned, or a figure that holds one. */
    default boolean needsLandscape() {
        return (this instanceof Table table && table.landscape())
                || (this instanceof Figure figure && figure.body().stream().anyMatch(Block::needsLandscape));
    }
}
