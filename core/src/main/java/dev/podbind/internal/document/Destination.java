package dev.podbind.internal.document;

import dev.podbind.layout.Target;

/** Where the author says that a link leads. */
public sealed interface Destination {
    /** Where the link was found to lead. No parser gives this. */
    record Resolved(Target target) implements Destination {}

    /** Anything with a scheme, not yet checked. */
    record Url(String url) implements Destination {}

    /** A heading, an item or a named place in this document; or an id in another chapter. */
    record Section(String name) implements Destination {}

    /** A class or another type. It leads nowhere, and that is no fault, unless this output documents it. */
    record Type(String name) implements Destination {}

    /** A named place in the chapter that was read from {@code file}. No parser gives this. */
    record InChapter(String file, String name) implements Destination {}

    /** A term that this document defines, or else another chapter. */
    record Definition(String term) implements Destination {}

    /** The definition of a term, or of all for {@link #ALL}, whose text takes the link's place. */
    record PlacedDefinition(String term) implements Destination {
        public static final String ALL = "*";
    }

    /**
     * An alias that the document does not define: the book's, or another chapter's for a number.
     *
     * @param inPod whether it is in plain Pod, where it is an unknown code unless the book defines it
     */
    record Alias(String name, boolean inPod) implements Destination {}

    /**
     * Another document, by the name of its module or page: {@code Tea::Pot}, {@code perlfunc}.
     *
     * @param section empty for its start
     */
    record Page(String name, String section) implements Destination {}

    /**
     * Another document, by its path on a site ({@code /type/IO/Path}) or from this file ({@code ../intro.*}).
     *
     * @param section empty for its start
     */
    record Location(String path, String section) implements Destination {}

    /**
     * A page of the system's manual.
     *
     * @param number of its section in the manual, or empty
     * @param section the heading or item in the page; empty for its start
     */
    record Manual(String name, String number, String section) implements Destination {
        public Manual(String name, String number) {
            this(name, number, "");
        }
    }

    /**
     * An anchor anywhere in the book. The link shows the title of what the anchor marks.
     *
     * @param orPage whether the name may also be that of a {@link Page}
     */
    record Label(String name, boolean orPage) implements Destination {}
}
