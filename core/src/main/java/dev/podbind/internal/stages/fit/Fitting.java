package dev.podbind.internal.stages.fit;

import dev.podbind.Diagnostic;
import dev.podbind.backend.Medium;
import dev.podbind.internal.Memo;
import dev.podbind.internal.stages.resolve.ResolvedBook;
import dev.podbind.internal.text.language.Languages;
import dev.podbind.internal.text.language.QuoteMarks;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Publication;
import dev.podbind.theme.Theme;
import java.util.function.Consumer;

/** The entrance of this stage. */
public final class Fitting {
    private Fitting() {}

    /** Characters come first, because substitutes change widths; then widths, because breaks depend on them. */
    public static Publication fit(
            Publication assembled, ResolvedBook book, Medium medium, Memo memo, Consumer<Diagnostic> diagnostics) {
        Publication quoted = medium.has(Medium.Trait.THEMED)
                        && book.output().settings().theme().text().typographicQuotes()
                ? new TypographicQuotes(medium, QuoteMarks::of).apply(assembled, memo)
                : assembled;
        if (hasFrench(quoted)) {
            quoted = new FrenchSpaces(medium).apply(quoted, memo);
        }
        if (quoted.book()
                && medium.has(Medium.Trait.RUNNING_HEADS)
                && book.output().settings().theme().chapters().start() == Theme.Chapters.Start.RUN_ON) {
            quoted = new RunningNotes(medium).apply(quoted);
        }
        if (medium.has(Medium.Trait.BREAKS_WORDS)) {
            quoted = new PageReferences(medium, book.wording().hasPagePhrase()).apply(quoted);
        }
        Publication publication = new Fallback(
                        medium, book.output().format(), new FirstUse(book.chapters()), diagnostics)
                .apply(quoted, memo);
        publication = new Geometry(medium).apply(publication, memo);
        if (medium.has(Medium.Trait.BREAKS_WORDS)) {
            publication = new BreakPoints(medium).apply(publication);
        }
        return medium.has(Medium.Trait.WRAPS_CODE) ? new CodeWrapping(medium).apply(publication) : publication;
    }

    private static boolean hasFrench(Publication publication) {
        for (Chapter chapter : publication.chapters()) {
            if (Languages.is(chapter.language(), "fr")) {
                return true;
            }
        }
        return Languages.is(publication.metadata().language(), "fr");
    }
}
