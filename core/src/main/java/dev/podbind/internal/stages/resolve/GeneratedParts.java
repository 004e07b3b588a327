package dev.podbind.internal.stages.resolve;

import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.Key;
import dev.podbind.internal.options.OutputSettings;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Which of the parts that podbind can add are wanted. */
public record GeneratedParts(boolean titlePage, boolean contents, boolean index) {
    /** About ten pages: from here on, a single document gets contents and an index unasked. */
    private static final int LONG_DOCUMENT_CHARACTERS = 30_000;

    private static final int FEWEST_LINES_WORTH_LISTING = 5;

    static GeneratedParts of(List<ResolvedChapter> chapters, OutputSettings output, Medium medium) {
        if (medium.has(Medium.Trait.TEXT_ONLY)) {
            return new GeneratedParts(false, false, false);
        }
        Document document = chapters.get(0).source().document();
        Places places = chapters.get(0).places();
        boolean anyEntry = chapters.stream()
                .anyMatch(chapter -> !chapter.places().indexed().isEmpty());
        return new GeneratedParts(
                wanted(output, BookOptions.TITLE_PAGE, Document.AutoSection.NONE, false),
                wanted(
                        output,
                        BookOptions.CONTENTS,
                        document.contents(),
                        !places.placesContents() && isWorthListing(places, places.listed())),
                anyEntry
                        && wanted(
                                output,
                                BookOptions.INDEX,
                                document.index(),
                                !places.placesIndex() && isWorthListing(places, places.indexed())));
    }

    /** The user decides; else a book has it; else the document decides; else its length does. */
    private static boolean wanted(
            OutputSettings output, Key<Optional<Boolean>> key, Document.AutoSection wish, boolean unasked) {
        return output.get(key).orElse(output.book() || Objects.requireNonNullElse(wish.wanted(), unasked));
    }

    private static boolean isWorthListing(Places places, List<?> lines) {
        return places.characters() >= LONG_DOCUMENT_CHARACTERS && lines.size() >= FEWEST_LINES_WORTH_LISTING;
    }
}
