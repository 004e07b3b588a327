package dev.podbind.internal.stages.resolve;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.layout.Style;
import dev.podbind.layout.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Words references to figures and the like, and looks through the book for the names that a chapter lacks. */
final class References {
    private final Supplier<BookReferents> book;
    private final OutputSettings output;
    private final boolean hyphenates;
    private final Consumer<Diagnostic> diagnostics;
    private boolean placesDefinitions;

    References(Supplier<BookReferents> book, OutputSettings output, Medium medium, Consumer<Diagnostic> diagnostics) {
        this.book = book;
        this.output = output;
        this.hyphenates = medium.has(Medium.Trait.BREAKS_WORDS);
        this.diagnostics = diagnostics;
    }

    void notePlacedDefinition() {
        placesDefinitions = true;
    }

    boolean placesDefinitions() {
        return placesDefinitions;
    }

    /** Returns the things of this name in other chapters. */
    List<BookReferents.Found> elsewhere(Referents.By by, String name, IdentifiedChapter here) {
        // A folder of man pages is not read as a whole for the sake of a broken link.
        boolean bound = output.book()
                || by != Referents.By.ID
                || output.settings().words().inManifest()
                || output.get(BookOptions.NUMBER_CAPTIONS);
        return !bound
                ? List.of()
                : book.get().find(by, name).stream()
                        .filter(found -> !found.chapter()
                                .source()
                                .file()
                                .equals(here.source().file()))
                        .toList();
    }

    /** Returns the link to the first of the things, or only its text if they are not in this output. */
    Span to(List<BookReferents.Found> found, String name, Span.Link link, boolean keepsText) {
        BookReferents.Found first = found.get(0);
        if (found.size() > 1) {
            diagnostics.accept(DiagnosticCode.BROKEN_LINK
                    .warning(
                            link.position(),
                            "both " + first.chapter().source().file() + " and "
                                    + found.get(1).chapter().source().file() + " have \"" + Span.oneLine(name)
                                    + "\"; the first is taken")
                    .withHint("give one of them another name"));
        }
        Span.Link worded = to(first.referent(), link, keepsText);
        if (output.book()) {
            return worded;
        }
        List<Span> text = new ArrayList<>(worded.content());
        if (!keepsText) {
            text.add(new Span.Text(" (" + first.chapter().source().page().name() + ")", link.position()));
        }
        return new Span.Link(link.destination(), text, link.position());
    }

    Span.Link to(Referents.Referent referent, Span.Link link, boolean keepsText) {
        Target target = new Target.Internal(
                referent.id(), keepsText ? Target.PageReference.IN_BRACKETS : Target.PageReference.IN_WORDS);
        List<Span> text = keepsText ? link.content() : referent.text();
        if (!keepsText && referent.number() != null) {
            text = List.of(
                    new Span.Spaced(false, hyphenates ? List.of(new Span.Styled(Style.UNHYPHENATED, text)) : text));
        }
        return new Span.Link(new Destination.Resolved(target), text, link.position());
    }
}
