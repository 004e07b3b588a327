package dev.podbind.backend;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the layout passes must know of an output. Start from {@link #flowing} or {@link #paged} and add traits.
 *
 * @param columns the width of the text area, in characters of a code block; a guess if the reader chooses the width
 * @param codePadding the columns that a code block gives up to its frame, both sides together
 * @param regions the lower-case names of the regions that are meant for this output, such as {@code html}
 */
public record Medium(int columns, int codePadding, Set<Trait> traits, Set<String> regions, Repertoire repertoire) {
    /** Something that a medium does. */
    public enum Trait {
        /** Code lines that are too wide must be broken. */
        WRAPS_CODE,
        /** Long words need break points, and words that must not be hyphenated need marking. */
        BREAKS_WORDS,
        /** Each input makes its own output, keeps its NAME section, and refers to others as manual pages. */
        MANUAL_PAGES,
        /** Links cannot be followed, so a URL that the text does not show becomes a note. */
        PRINTED,
        HIGHLIGHTS_CODE,
        TYPESETS_FORMULAS,
        SHOWS_PICTURES
    }

    private static final int TERMINAL_COLUMNS = 72;

    public Medium {
        traits = Set.copyOf(traits);
        regions = Set.copyOf(regions);
    }

    /** Returns a medium whose width the reader chooses. */
    public static Medium flowing(Repertoire repertoire) {
        return new Medium(TERMINAL_COLUMNS, 0, Set.of(), Set.of(), repertoire);
    }

    /** Returns a medium with pages, out of whose text area nothing may run. */
    public static Medium paged(int columns, int codePadding, Repertoire repertoire) {
        return new Medium(columns, codePadding, Set.of(Trait.WRAPS_CODE, Trait.BREAKS_WORDS), Set.of(), repertoire);
    }

    public Medium with(Trait... more) {
        Set<Trait> all = new HashSet<>(traits);
        all.addAll(List.of(more));
        return new Medium(columns, codePadding, all, regions, repertoire);
    }

    public Medium withRegions(String... names) {
        return new Medium(columns, codePadding, traits, Set.of(names), repertoire);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
