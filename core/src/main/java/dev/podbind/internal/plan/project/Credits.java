package dev.podbind.internal.plan.project;

import java.util.List;

/**
 * What Pod::Weaver writes at the end of a distribution's pages.
 *
 * @param authors with their addresses; none if the section is not made
 * @param legal whether the section on copyright is made
 * @param onEveryPage whether the project says that it uses Pod::Weaver; else only a file's own comments tell
 */
public record Credits(List<String> authors, boolean legal, boolean onEveryPage) {
    static final Credits NONE = new Credits(List.of(), false, false);

    public Credits {
        authors = List.copyOf(authors);
    }
}
