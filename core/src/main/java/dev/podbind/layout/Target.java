package dev.podbind.layout;

/** Where a link leads. */
public sealed interface Target {
    /** A place in this publication, which exists. */
    record Internal(String id) implements Target {}

    /**
     * An absolute URL with a harmless scheme, percent-encoded to ASCII.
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
