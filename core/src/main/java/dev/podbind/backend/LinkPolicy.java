package dev.podbind.backend;

import dev.podbind.layout.Target;
import org.jspecify.annotations.Nullable;

/** Says where a link leads that names a page outside the output. Several threads may ask at once. */
public interface LinkPolicy {
    /** Links that leave the output lead under {@code base-url}, if there is one. */
    LinkPolicy SITE = new LinkPolicy() {};

    /**
     * A link to a page by its name.
     *
     * @param section of the manual, as the link gives it or as the page is being published; null if neither says
     * @param text what the link shows
     * @param fromRaku whether the document that holds the link is Raku's
     */
    record PageLink(String name, @Nullable String section, String text, boolean fromRaku) {}

    /** Returns where the link leads, or null if the policy has no answer. */
    default @Nullable Target page(PageLink link) {
        return null;
    }

    /** Returns the URL for a link that has no other answer when there is no {@code base-url}, or null. */
    default @Nullable String publicUrl(String nameOrPath, String heading, boolean fromRaku) {
        return null;
    }

    /** Returns the address to keep for a relative path that leads out of the output, or null if it would not work there. */
    default @Nullable String relativeUrl(String path) {
        return null;
    }

    /** Whether a link to a module for which {@link #page} has no answer leads under {@code base-url}. */
    default boolean fallsBackOnSite() {
        return true;
    }
}
