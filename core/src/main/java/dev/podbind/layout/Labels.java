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
        Controls controls) {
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

    public Labels(List<Inline> contents, List<Inline> index, List<Inline> notes, List<Inline> part, List<Inline> page) {
        this(contents, index, notes, part, page, List.of(), Controls.NONE);
    }
}
