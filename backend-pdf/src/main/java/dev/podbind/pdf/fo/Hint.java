package dev.podbind.pdf.fo;

/** What podbind's own formatter is told beyond XSL-FO, in attributes that no other formatter gets. */
public enum Hint {
    /** On a block among those of the flow: it may move to the top of a later page. The value is its distance from the text. */
    FLOAT("podbind-float"),

    /** On a block among those of the flow: no float may move past it. */
    BARRIER("podbind-barrier"),

    /** On a block of blocks: it is not shown in its place, but at the top of each further column that its parent runs into. */
    CONTINUATION("podbind-continuation"),

    /** On the label of a list's item: the item's first line stands beside it. */
    HANGING("podbind-hanging"),

    /** On a wrapper: its text is left out on the page that has the id in the value. */
    UNLESS_ON_PAGE_OF("podbind-unless-on-page-of");

    private final String attribute;

    Hint(String attribute) {
        this.attribute = attribute;
    }

    public String attribute() {
        return attribute;
    }

    public static boolean isHint(String attribute) {
        return attribute.startsWith("podbind-");
    }
}
