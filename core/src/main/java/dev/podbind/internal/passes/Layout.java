package dev.podbind.internal.passes;

import dev.podbind.Diagnostic;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Option;
import dev.podbind.backend.Settings;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.source.Limits;
import dev.podbind.internal.text.BreakPoints;
import dev.podbind.internal.text.CodeWrapping;
import dev.podbind.internal.text.Fallback;
import dev.podbind.internal.text.Geometry;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.Publication;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Runs the passes, in order, that make documents into one publication for one medium. */
public final class Layout {
    /** About ten pages: from here on, a single document gets contents and an index unasked. */
    private static final int LONG_DOCUMENT_CHARACTERS = 30_000;

    private static final int FEWEST_LINES_WORTH_LISTING = 5;
    private static final int MANY_CHAPTERS = 40;

    private final Edition edition;
    private final Medium medium;
    private final Consumer<Diagnostic> diagnostics;
    private final Ids ids = new Ids();
    private final List<Anchors> sources = new ArrayList<>();

    private Layout(Edition edition, Medium medium, Consumer<Diagnostic> diagnostics) {
        this.edition = edition;
        this.medium = medium;
        this.diagnostics = diagnostics;
    }

    /** Lays out one or more documents. */
    public static Publication of(List<Draft> drafts, Edition edition, Medium medium, Consumer<Diagnostic> diagnostics) {
        Layout layout = new Layout(edition, medium, diagnostics);
        String title = edition.book() ? "" : edition.ofWhole(BookOptions.TITLE);
        for (Draft draft : drafts) {
            layout.sources.add(new Anchors(Titled.of(draft, title, medium), layout.ids, edition.book(), medium));
        }
        return layout.fitted(layout.assembled());
    }

    /** Lays out one document with the usual settings. Diagnostics call the output by {@code format}. */
    public static Publication of(
            Draft draft, String format, Instant modified, Medium medium, Consumer<Diagnostic> diagnostics) {

        return of(
                List.of(draft),
                new Edition(format, Settings.USUAL, "", true, modified, null, Map.of()),
                medium,
                diagnostics);
    }

    private Publication assembled() {
        Anchors first = sources.get(0);
        Document document = first.chapter().draft().document();
        FrontMatter front = new FrontMatter(edition, first.chapter());
        Metadata metadata = front.metadata();
        Links links = new Links(sources, edition, medium, diagnostics);
        boolean indexed = sources.stream().anyMatch(source -> !source.indexed().isEmpty())
                && wanted(BookOptions.INDEX, document.index(), !first.placesIndex() && isWorthListing(first.indexed()));
        List<Chapter> chapters = new ArrayList<>();
        List<Contents.Entry> entries = new ArrayList<>();
        int parts = 0;
        for (Anchors source : sources) {
            Titled titled = source.chapter();
            Draft draft = titled.draft();
            Embeds embeds = new Embeds(draft.resources(), diagnostics);
            TextLowering text = new TextLowering(source, links, medium, embeds, indexed || source.placesIndex());
            boolean startsPart = edition.book() && !draft.part().isBlank();
            chapters.add(new Chapter(
                    source.chapterId(),
                    startsPart
                            ? new Chapter.Part(
                                    ids.fresh("part", draft.part()),
                                    Outline.roman(++parts),
                                    FrontMatter.line(draft.part()))
                            : null,
                    chapters.size() + 1,
                    text.title(titled.title()),
                    text.title(titled.subtitle()),
                    titled.titled(),
                    draft.page(),
                    draft.source(),
                    new BlockLowering(source, text, medium, edition, metadata.language(), diagnostics)
                            .lower(titled.body())));
            List<Contents.Entry> sections = Outline.of(source, Listing.MAIN, Set.of(), text);
            String number = edition.book() ? String.valueOf(chapters.size()) : "";
            entries.add(new Contents.Entry(
                    Contents.Kind.CHAPTER,
                    source.chapterId(),
                    number,
                    text.label(titled.title()),
                    edition.book() ? sections : List.of()));
            entries.addAll(edition.book() ? List.of() : sections);
        }
        List<Contents.Entry> outline = edition.book() ? Outline.inParts(chapters, entries) : entries;
        List<Contents.Entry> listed = edition.book() ? outline : outline.subList(1, outline.size());
        boolean hasContents = !listed.isEmpty()
                && wanted(
                        BookOptions.CONTENTS,
                        document.contents(),
                        !first.placesContents() && isWorthListing(first.listed()));
        return new Publication(
                metadata,
                front.labels(),
                edition.book(),
                wanted(BookOptions.TITLE_PAGE, Document.Wish.NONE, false) ? FrontMatter.titlePage(metadata) : null,
                hasContents ? new Contents(Outline.cut(listed, contentsDepth())) : null,
                new Contents(outline),
                chapters,
                indexed ? index(metadata.language()) : null);
    }

    /** The user decides; else a book has it; else the document decides; else its length does. */
    private boolean wanted(Option option, Document.Wish wish, boolean unasked) {
        if (medium.has(Medium.Trait.MANUAL_PAGES)) {
            return false;
        } else if (!edition.settings().text(option).isEmpty()) {
            return edition.settings().isOn(option);
        }
        return edition.book() || Objects.requireNonNullElse(wish.wanted(), unasked);
    }

    private boolean isWorthListing(List<?> lines) {
        return sources.get(0).characters() >= LONG_DOCUMENT_CHARACTERS && lines.size() >= FEWEST_LINES_WORTH_LISTING;
    }

    private int contentsDepth() {
        String chosen = edition.settings().text(BookOptions.CONTENTS_DEPTH);
        return !chosen.isEmpty() ? Integer.parseInt(chosen) : sources.size() > MANY_CHAPTERS ? 1 : 2;
    }

    private Index index(String language) {
        IndexSorter sorter = new IndexSorter(language);
        for (Anchors source : sources) {
            sorter.add(source, edition.book(), Limits.LEVEL.most());
        }
        return sorter.index();
    }

    /** Characters come first, because substitutes change widths; then widths, because breaks depend on them. */
    private Publication fitted(Publication assembled) {
        Publication publication =
                new Fallback(medium, edition.format(), new FirstUse(sources, medium), diagnostics).apply(assembled);
        publication = new Geometry(medium).apply(publication);
        if (medium.has(Medium.Trait.BREAKS_WORDS)) {
            publication = new BreakPoints(medium).apply(publication);
        }
        return medium.has(Medium.Trait.WRAPS_CODE) ? new CodeWrapping(medium).apply(publication) : publication;
    }
}
