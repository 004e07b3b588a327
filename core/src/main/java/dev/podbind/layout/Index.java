package dev.podbind.layout;

import java.util.List;

/** An index, sorted for its language, with symbols first. As a block, it is one that the author placed in the text. */
public record Index(List<Group> groups) implements Block, Division {
    /** The entries under one letter. */
    public record Group(List<Inline> label, List<Entry> entries) {
        public Group {
            label = List.copyOf(label);
            entries = List.copyOf(entries);
        }
    }

    /**
     * A term, with its places in reading order. It has places, subentries or both, unless it is a cross-reference: "FIFO,
     * see queues". Then its text holds a link, and the text of the term that it leads to starts with an anchor.
     */
    public record Entry(Term term, List<Place> places, List<Entry> subentries) {
        public Entry {
            places = List.copyOf(places);
            subentries = List.copyOf(subentries);
        }
    }

    /**
     * What is looked up.
     *
     * @param key the characters as the author wrote them, which the medium may be unable to show
     */
    public record Term(String key, List<Inline> text) {
        public Term {
            text = List.copyOf(text);
        }
    }

    /**
     * An {@link Inline.IndexMark}, by its id.
     *
     * @param label names the place on a medium without page numbers: the term or heading that it stands under, in a book
     *     after its chapter
     */
    public record Place(String id, String label) {}

    public Index {
        groups = List.copyOf(groups);
    }

    @Override
    public void accept(Block.Visitor visitor) {
        visitor.index(this);
    }

    @Override
    public void accept(Division.Visitor visitor) {
        visitor.index(this);
    }
}
