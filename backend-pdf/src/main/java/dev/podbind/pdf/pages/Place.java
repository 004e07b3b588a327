package dev.podbind.pdf.pages;

/** The kinds of place where a page may end, and what each costs. A page whose spaces stretch fully costs 100. */
public enum Place {
    BETWEEN_BLOCKS(0),
    IN_A_PARAGRAPH(10),
    /** It costs far more where the leaf is turned. */
    AFTER_A_HYPHEN(150),
    /** In a listing, between two of its stanzas. */
    BEFORE_AN_EMPTY_LINE(20),
    IN_A_LISTING(130),
    /** The empty line would make the page look short. */
    AFTER_AN_EMPTY_LINE(900),
    /** In a short listing; or where it would part a wrapped line, or one line of a stanza from the rest. */
    AWKWARD_IN_A_LISTING(500),
    /** Where a keep has a strength, as between a listing and the words that introduce it. */
    RATHER_KEPT(1_500),
    /** It would leave a line or two alone: a widow or an orphan. */
    STRANDING(1_000_000),
    /** As after a heading. A page ends here only if what is kept together is taller than a page. */
    ALWAYS_KEPT(5_000_000);

    final int cost;

    Place(int cost) {
        this.cost = cost;
    }

    boolean isLastResort() {
        return cost >= STRANDING.cost;
    }
}
