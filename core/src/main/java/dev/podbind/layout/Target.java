package dev.podbind.layout;

/** Where a link leads. */
public sealed interface Target {
    /** A place in this publication, which exists. */
    record Internal(String id, PageReference onPaper) implements Target {
        public Internal(String id) {
            this(id, PageReference.IN_BRACKETS);
        }
    }

    /** How print gives the page of a place after the link's text, unless that is the link's own page. */
    enum PageReference {
        NONE,
        /** With {@link Labels.Phrases#onPage}. */
        IN_WORDS,
        /** With {@link Labels.Phrases#inBrackets}. */
        IN_BRACKETS
    }

    /**
     * An absolute URL with a harmless scheme, percent-encoded to ASCII. It is relative only if the medium's link policy made it so.
     *
     * @param shown whether the link's text is the URL itself
     */
    record Url(String url, boolean shown) implements Target {}

    /**
     * Another manual page. Only a medium of manual pages gets these.
     *
     * @param named whether the link's text ends with the page's name, so that "(section)" can follow it
     */
    record Page(ManualPage page, boolean named) implements Target {}
}
