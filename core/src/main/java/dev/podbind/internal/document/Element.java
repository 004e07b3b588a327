package dev.podbind.internal.document;

import dev.podbind.Position;
import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A block of a document. Numbers and captions are already part of its text. */
public sealed interface Element {
    void accept(Visitor visitor);

    /** One method for each kind of element. */
    interface Visitor {
        void heading(Heading heading);

        void paragraph(Paragraph paragraph);

        void verbatim(Verbatim verbatim);

        void items(Items items);

        void nested(Nested nested);

        void callout(Callout callout);

        void grid(Grid grid);

        void captioned(Captioned captioned);

        void centred(Centred centred);

        void region(Region region);

        void data(Data data);

        void placedContents(PlacedContents contents);

        void placedIndex(PlacedIndex index);

        default void conditional(Conditional conditional) {
            throw new IllegalStateException("conditions are settled before any other stage");
        }

        default void numberAlias(NumberAlias alias) {
            // It shows nothing.
        }

        default void placedReferences(PlacedReferences references) {
            throw new IllegalStateException("citations are settled before any other stage");
        }

        default void bibliography(Bibliography bibliography) {
            throw new IllegalStateException("citations are settled before any other stage");
        }
    }

    /**
     * A heading, of any level from 1. Links find it by its text.
     *
     * @param names more names for links, such as an id or the text without its number
     * @param listing its line in tables of contents, if it has one
     * @param id null until the book is resolved
     */
    record Heading(
            int level,
            List<Span> text,
            List<String> names,
            @Nullable Listing listing,
            @Nullable String id) implements Element {
        public Heading {
            text = List.copyOf(text);
            names = List.copyOf(names);
        }

        public Heading(int level, List<Span> text, List<String> names, @Nullable Listing listing) {
            this(level, text, names, listing, null);
        }

        public Heading withText(List<Span> other) {
            return new Heading(level, other, names, listing, id);
        }

        public Heading withId(String given) {
            return new Heading(level, text, names, listing, given);
        }

        public Heading(int level, List<Span> text) {
            this(level, text, List.of(), new Listing(List.of(Listing.MAIN), level, text));
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.heading(this);
        }
    }

    /** Filled text. */
    record Paragraph(List<Span> text, Block.Paragraph.Role role) implements Element {
        public Paragraph {
            text = List.copyOf(text);
        }

        public Paragraph(List<Span> text) {
            this(text, Block.Paragraph.Role.PLAIN);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.paragraph(this);
        }
    }

    /**
     * Lines kept as they are, with their tabs, parted by line feeds in the text.
     *
     * @param language a name to highlight it by, {@link #NO_LANGUAGE} or {@link #UNKNOWN_LANGUAGE}
     */
    record Verbatim(Block.Code.Kind kind, String language, List<Span> text, CodeMarks marks) implements Element {
        public static final String NO_LANGUAGE = "";
        /** Pod cannot say whether a block is code at all. */
        public static final String UNKNOWN_LANGUAGE = "?";

        public Verbatim {
            text = List.copyOf(text);
        }

        public Verbatim(Block.Code.Kind kind, String language, List<Span> text) {
            this(kind, language, text, CodeMarks.NONE);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.verbatim(this);
        }
    }

    /** A list. A sublist is the last part of an item's body. Links find a term by its text. */
    record Items(Block.ItemList.Kind kind, List<Item> items) implements Element {
        /**
         * One item.
         *
         * @param label its bullet, number or term; null for the usual bullet of its depth, and empty for none
         * @param id null until the book is resolved, and for an item that no link can name
         */
        public record Item(
                @Nullable List<Span> label,
                List<Element> body,
                @Nullable String id) {
            public Item {
                label = label == null ? null : List.copyOf(label);
                body = List.copyOf(body);
            }

            public Item(@Nullable List<Span> label, List<Element> body) {
                this(label, body, null);
            }
        }

        public Items {
            items = List.copyOf(items);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.items(this);
        }
    }

    /** Indented elements. */
    record Nested(List<Element> body, boolean epigraph) implements Element {
        public Nested {
            body = List.copyOf(body);
        }

        public Nested(List<Element> body) {
            this(body, false);
        }

        /** Returns an epigraph, which ends with the name of its source unless that is empty. */
        public static Nested epigraph(List<Element> body, List<Span> source, Position position) {
            List<Element> all = new ArrayList<>(body);
            if (!source.isEmpty()) {
                List<Span> line = new ArrayList<>(List.of(new Span.Text("—\u00a0", position)));
                line.addAll(source);
                all.add(new Paragraph(line, Block.Paragraph.Role.ATTRIBUTION));
            }
            return new Nested(all, true);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.nested(this);
        }
    }

    /**
     * Elements that are set apart, such as a warning.
     *
     * @param title empty for the usual word of its kind
     */
    record Callout(Block.Callout.Kind kind, List<Span> title, List<Element> body) implements Element {
        public Callout {
            title = List.copyOf(title);
            body = List.copyOf(body);
        }

        /** Returns the kind of call-out that a block or region of this name is, in any case; null if it is none. */
        public static Block.Callout.@Nullable Kind kindOf(String name) {
            return switch (name.toLowerCase(Locale.ROOT)) {
                case "note", "info", "notice" -> Block.Callout.Kind.NOTE;
                case "tip", "hint" -> Block.Callout.Kind.TIP;
                case "important", "attention" -> Block.Callout.Kind.IMPORTANT;
                case "warning" -> Block.Callout.Kind.WARNING;
                case "caution", "danger" -> Block.Callout.Kind.CAUTION;
                case "sidebar", "aside" -> Block.Callout.Kind.SIDEBAR;
                default -> null;
            };
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.callout(this);
        }
    }

    /** A table: cells in any order that do not overlap, though they may leave gaps. */
    record Grid(List<Cell> cells) implements Element {
        /** A cell, by its top left slot, counted from 0. */
        public record Cell(int row, int column, CellFormat format, List<Element> body) {
            public Cell {
                body = List.copyOf(body);
            }
        }

        public Grid {
            cells = List.copyOf(cells);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.grid(this);
        }
    }

    /**
     * Elements with a caption.
     *
     * @param subject null for what is never numbered. With one, the caption lacks the number until it is lowered
     */
    record Captioned(
            List<Span> caption,
            boolean captionAbove,
            List<Element> body,
            @Nullable Subject subject) implements Element {
        public Captioned {
            caption = List.copyOf(caption);
            body = List.copyOf(body);
        }

        public Captioned(List<Span> caption, boolean captionAbove, List<Element> body) {
            this(caption, captionAbove, body, null);
        }

        /** Returns a figure, table or listing, which links find by these names and which the book may number. */
        public static Captioned of(Block.Figure.Kind kind, List<Span> caption, List<String> names, List<Element> body) {
            Span.Anchor anchor =
                    new Span.Anchor(names, List.of(), new Listing(List.of(Subject.tableOf(kind)), 1, caption));
            return new Captioned(caption, kind != Block.Figure.Kind.FIGURE, body, new Subject(kind, anchor, null));
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.captioned(this);
        }
    }

    /** A {@link Span.Formula} or a {@link Span.Picture} on a line of its own. */
    record Centred(Span content) implements Element {
        @Override
        public void accept(Visitor visitor) {
            visitor.centred(this);
        }
    }

    /** Elements for one kind of output only, named in lower case. */
    record Region(String format, List<Element> body, Position position) implements Element {
        public Region {
            body = List.copyOf(body);
        }

        /** Whether it is for an output of these names. Perl also reads lists ("man,html") and negations ("!:man"). */
        public boolean isFor(Set<String> names) {
            boolean negated = format.startsWith("!");
            for (String name : format.substring(negated ? 1 : 0).split(",", -1)) {
                if (names.contains(name.startsWith(":") ? name.substring(1) : name)) {
                    return !negated;
                }
            }
            return format.startsWith("!:");
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.region(this);
        }
    }

    /**
     * The body if the output meets one of the conditions, which are names of formats, and else the other elements.
     *
     * @param wholeItem whether it starts an item, all of which is left out where it shows nothing
     */
    record Conditional(Set<String> anyOf, List<Element> body, List<Element> otherwise, boolean wholeItem)
            implements Element {
        /** The condition that the book numbers its captions. No format can have this name. */
        public static final String NUMBERED_CAPTIONS = "numbered captions";

        public Conditional {
            anyOf = Set.copyOf(anyOf);
            body = List.copyOf(body);
            otherwise = List.copyOf(otherwise);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.conditional(this);
        }
    }

    /**
     * A name for the number of a block, which any chapter may use. It shows nothing.
     *
     * @param place what a {@link Destination.Section} calls the block
     * @param ownForm whether the author worded the text, so that the block's label does not take its place
     */
    record NumberAlias(String name, String place, List<Span> text, boolean ownForm) implements Element {
        public NumberAlias {
            text = List.copyOf(text);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.numberAlias(this);
        }
    }

    /** Text in the syntax of the enclosing {@link Region}'s format. */
    record Data(String text, Position position) implements Element {
        @Override
        public void accept(Visitor visitor) {
            visitor.data(this);
        }
    }

    /**
     * The lines of this document's table of contents of that name, whose level is one of {@code levels} if any. If it has
     * none, those of the whole book.
     */
    record PlacedContents(String table, Set<Integer> levels, Position position) implements Element {
        public PlacedContents {
            levels = Set.copyOf(levels);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.placedContents(this);
        }
    }

    /** A list of references: {@code *}, {@code cited}, {@code uncited}, or the works of some categories. */
    record PlacedReferences(List<String> selectors, Position position) implements Element {
        public PlacedReferences {
            selectors = List.copyOf(selectors);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.placedReferences(this);
        }
    }

    /**
     * What a document says of its citations. It ends the body of each one that has any, and shows nothing.
     *
     * @param style a name, a URL or a path; or empty
     * @param locale a BCP 47 tag, or empty
     * @param list what it asks of the automatic list
     * @param position where the style or the locale was set
     */
    record Bibliography(
            List<CitationData> data, String style, String locale, Document.AutoSection list, Position position)
            implements Element {
        public Bibliography {
            data = List.copyOf(data);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.bibliography(this);
        }
    }

    /** This document's index, with at most {@code depth} levels of entries. */
    record PlacedIndex(int depth) implements Element {
        @Override
        public void accept(Visitor visitor) {
            visitor.placedIndex(this);
        }
    }
}
