package dev.podbind.internal.plan;

import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Matter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One file to publish.
 *
 * @param file null for standard input
 * @param root the folder under which it may place files
 * @param stem what its own output is named after; no other input has it
 * @param page likewise its own
 * @param part the title of the part that starts with it, or empty
 * @param searched whether a search found it, so that it is no fault if it has no documentation
 */
public record Input(
        @Nullable Path file,
        Path root,
        String stem,
        ManualPage page,
        String part,
        boolean searched,
        Matter matter,
        Supplement supplement) {
    Input named(String otherStem, ManualPage otherPage) {
        return new Input(file, root, otherStem, otherPage, part, searched, matter, supplement);
    }

    Input with(String otherPart, Supplement other) {
        return new Input(file, root, stem, page, otherPart, searched, matter, other);
    }

    /** Returns what diagnostics call it. */
    public String name() {
        return file == null ? Source.STANDARD_INPUT : file.toString();
    }
}
