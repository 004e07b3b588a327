package dev.podbind.layout;

import java.util.List;

/** The words that a backend adds, in the publication's language and in characters that the medium can show. */
public record Labels(
        List<Inline> contents,
        List<Inline> index,
        List<Inline> notes,
        List<Inline> part,
        List<Inline> page,
        List<Inline> appendix,
        Controls controls,
        Phrases phrases) {
    /** The text before and after a page's number, with its spaces. */
    public record Around(List<Inline> before, List<Inline> after) {
        public Around {
            before = List.copyOf(before);
            after = List.copyOf(after);
        }
    }

    /**
     * What pages add to the text.
     *
     * @param onPage " on page 14"
     * @param inBrackets " (page 14)"
     * @param continued " (continued)", for an index entry that goes on from the page before
     */
    public record Phrases(Around onPage, Around inBrackets, List<Inline> continued) {
        public static final Phrases NONE =
                new Phrases(new Around(List.of(), List.of()), new Around(List.of(), List.of()), List.of());

        public Phrases {
            continued = List.copyOf(continued);
        }

        public Around around(Target.PageReference reference) {
            return reference == Target.PageReference.IN_WORDS ? onPage : inBrackets;
        }
    }

    /** The names of a web page's controls, in any characters. */
    public record Controls(
            String search,
            String noResults,
            String copy,
            String copied,
            String previous,
            String next,
            String onThisPage,
            String darkMode,
            String searchFailed,
            String permalink,
            String closeMenu,
            String viewSource,
            String pageNotFound) {
        public static final Controls NONE = new Controls("", "", "", "", "", "", "", "");

        public Controls(
                String search,
                String noResults,
                String copy,
                String copied,
                String previous,
                String next,
                String onThisPage,
                String darkMode) {
            this(search, noResults, copy, copied, previous, next, onThisPage, darkMode, "", "", "", "", "");
        }
    }

    public Labels {
        contents = List.copyOf(contents);
        index = List.copyOf(index);
        notes = List.copyOf(notes);
        part = List.copyOf(part);
        page = List.copyOf(page);
        appendix = List.copyOf(appendix);
    }

    public Labels(
            List<Inline> contents,
            List<Inline> index,
            List<Inline> notes,
            List<Inline> part,
            List<Inline> page,
            List<Inline> appendix,
            Controls controls) {
        this(contents, index, notes, part, page, appendix, controls, Phrases.NONE);
    }

    public Labels(List<Inline> contents, List<Inline> index, List<Inline> notes, List<Inline> part, List<Inline> page) {
        this(contents, index, notes, part, page, List.of(), Controls.NONE);
    }
}
