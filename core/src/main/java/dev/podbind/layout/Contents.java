package dev.podbind.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of contents. As a block, it is one that the author placed in the text.
 *
 * @param captioned whether the author chose {@link Labels#contents}, so that it is shown even where a title is not usual
 * @param lists what it lists, if it is the publication's list of all figures, tables or listings; else null
 */
public record Contents(List<Entry> entries, boolean captioned, Block.Figure.@Nullable Kind lists)
        implements Block, Division {
    public Contents(List<Entry> entries, boolean captioned) {
        this(entries, captioned, null);
    }

    public Contents(List<Entry> entries) {
        this(entries, false);
    }

    /**
     * One line and the lines below it. The text holds no link, note, anchor or index mark.
     *
     * @param number of a part ("II"), of a book's chapter ("7", "A"), or in a list of figures ("2.1"); else empty
     */
    public record Entry(Kind kind, String id, String number, List<Inline> text, List<Entry> children) {
        public Entry {
            text = List.copyOf(text);
            children = List.copyOf(children);
        }

        public Entry withChildren(List<Entry> others) {
            return new Entry(kind, id, number, text, others);
        }
    }

    /** What an entry leads to. */
    public enum Kind {
        PART,
        CHAPTER,
        SECTION
    }

    public Contents {
        entries = List.copyOf(entries);
    }

    @Override
    public void accept(Block.Visitor visitor) {
        visitor.contents(this);
    }

    @Override
    public void accept(Division.Visitor visitor) {
        visitor.contents(this);
    }
}
