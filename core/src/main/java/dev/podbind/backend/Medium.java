package dev.podbind.backend;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What core must know of an output. Start from {@link #flowing} or {@link #paged} and add traits.
 *
 * @param columns the width of the text area, in characters of a code block; a guess if the reader chooses the width
 * @param codePadding the columns that a code block gives up to its frame, both sides together
 * @param regions the lower-case names of the regions that are meant for this output, such as {@code html}
 * @param links where links lead that leave the output
 * @param landscapeColumns the width of a page that is turned for a wide table; 0 if none can be
 */
public record Medium(
        int columns,
        int codePadding,
        Set<Trait> traits,
        Set<String> regions,
        Repertoire repertoire,
        LinkPolicy links,
        int landscapeColumns) {
    /** Something that a medium does. */
    public enum Trait {
        /** Code lines that are too wide must be broken. */
        WRAPS_CODE,
        /** Long words need break points, and words that must not be hyphenated need marking. */
        BREAKS_WORDS,
        /** With {@link #BREAKS_WORDS}: Chinese, Japanese, Thai and the like need each place where a line may end. */
        BREAKS_UNSPACED_TEXT,
        /** Short for the five traits after it, with {@link ManualPageLinks}. */
        MANUAL_PAGES,
        /** Each input makes its own output, also in a book. */
        ONE_OUTPUT_PER_INPUT,
        /** An output is in a section of the manual, which its name or {@link Renderer#page} may change. */
        HAS_MANUAL_SECTION,
        /** The NAME section stays in the text, instead of becoming the title. */
        KEEPS_NAME_SECTION,
        /** There is no title page, and no contents or index but those that the author places. */
        TEXT_ONLY,
        /** The backend fits a table that is too wide, so core does not cut it up. */
        FITS_WIDE_TABLES,
        /** Links cannot be followed, so a URL that the text does not show becomes a note. */
        PRINTED,
        /**
         * The inputs are laid out together, so that they link to each other, and the backend writes a file for each
         * chapter: the first to {@link Job#stream}, the others with {@link Job#attach}.
         */
        FILE_PER_CHAPTER,
        /** Every term of a list keeps its anchor, even if no link leads to it. */
        ANCHORS_EVERY_TERM,
        /** The theme's quotes, line numbers and logo apply. The backend takes the rest from {@link Settings#theme}. */
        THEMED,
        /** Pages have the theme's headers and footers, and chapters start where it says. */
        RUNNING_HEADS,
        /** Code blocks keep their tabs, so that a Makefile can be copied. Tab stops are 8 columns apart. */
        KEEPS_TABS,
        /** The backend draws the marks and badges of lines of code, so core does not spell them out in the text. */
        MARKS_CODE,
        HIGHLIGHTS_CODE,
        TYPESETS_FORMULAS,
        SHOWS_PICTURES,
        /** It hyphenates or cuts an ordinary word that is wider than its line, and so needs no break points in one. */
        DIVIDES_LONG_WORDS
    }

    private static final int TERMINAL_COLUMNS = 72;

    public Medium {
        if (traits.contains(Trait.MANUAL_PAGES)) {
            traits = new HashSet<>(traits);
            traits.addAll(List.of(
                    Trait.ONE_OUTPUT_PER_INPUT,
                    Trait.HAS_MANUAL_SECTION,
                    Trait.KEEPS_NAME_SECTION,
                    Trait.TEXT_ONLY,
                    Trait.FITS_WIDE_TABLES));
            links = ManualPageLinks.POLICY;
        }
        traits = Set.copyOf(traits);
        regions = Set.copyOf(regions);
    }

    public Medium(int columns, int codePadding, Set<Trait> traits, Set<String> regions, Repertoire repertoire) {
        this(columns, codePadding, traits, regions, repertoire, LinkPolicy.SITE, 0);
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
        return new Medium(columns, codePadding, all, regions, repertoire, links, landscapeColumns);
    }

    public Medium withRegions(String... names) {
        return new Medium(columns, codePadding, traits, Set.of(names), repertoire, links, landscapeColumns);
    }

    public Medium withLinks(LinkPolicy policy) {
        return new Medium(columns, codePadding, traits, regions, repertoire, policy, landscapeColumns);
    }

    public Medium withLandscape(int turnedColumns) {
        return new Medium(columns, codePadding, traits, regions, repertoire, links, turnedColumns);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
