package dev.podbind.internal.plan;

import dev.podbind.internal.read.ParsedFile;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Matter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One file to publish.
 *
 * @param stem what its own output is named after; no other input has it
 * @param page likewise its own
 * @param part the title of the part that starts with it, or empty
 * @param searched whether a search found it, so that it is no fault if it has no documentation
 */
public record Input(
        ParsedFile parsed, String stem, ManualPage page, SitePaths site, String part, boolean searched, Matter matter) {
    Input named(String otherStem, ManualPage otherPage) {
        return new Input(parsed, otherStem, otherPage, site, part, searched, matter);
    }

    Input with(ParsedFile other, String otherPart) {
        return new Input(other, stem, page, site, otherPart, searched, matter);
    }

    /** Returns null for standard input. */
    public @Nullable Path file() {
        return parsed.path();
    }

    /** Returns what diagnostics call it. */
    public String name() {
        return parsed.name();
    }
}
