package dev.podbind.internal.stages.resolve;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Medium;
import dev.podbind.internal.Memo;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.text.language.Languages;
import dev.podbind.internal.text.language.Word;
import dev.podbind.internal.text.language.Wording;
import dev.podbind.layout.Block;
import dev.podbind.layout.Matter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The entrance of this stage. */
public final class Resolver {
    private Resolver() {}

    /** Resolves one or more documents as the chapters of one output. */
    public static ResolvedBook resolve(
            List<ChapterSource> sources,
            OutputSettings output,
            Medium medium,
            SurroundingBook around,
            Memo memo,
            Consumer<Diagnostic> diagnostics) {
        String language = language(
                sources.stream()
                        .filter(source -> source.matter() == Matter.BODY)
                        .findFirst()
                        .orElse(sources.get(0)),
                output);
        Wording wording = Wording.of(language, output.settings().words().byKey());
        if (wording.isMissing() && !medium.has(Medium.Trait.TEXT_ONLY)) {
            // It names no file, so that the same warning from each output is reported once.
            diagnostics.accept(DiagnosticCode.MISSING_WORDS
                    .warning(
                            Usage.PROGRAM,
                            "podbind has no words in the language \"" + language
                                    + "\", so those that it adds, such as \"Contents\", are English")
                    .withHint("give your own under [words] in book.toml"));
        }
        Ids ids = new Ids(Set.of());
        // Chapters that are files of their own are numbered as single documents are.
        boolean bound = output.book() && !medium.has(Medium.Trait.FILE_PER_CHAPTER);
        List<String> labels = !output.book() && output.get(BookOptions.NUMBER_CAPTIONS)
                ? List.of(around.whole(output, medium)
                        .labels()
                        .getOrDefault(sources.get(0).file(), ""))
                : labels(sources, output);
        List<IdentifiedChapter> identified =
                identify(sources, labels, bound, output, medium, ids, wording, memo, diagnostics);
        ChapterLookup lookup = new ChapterLookup(identified);
        Set<String> reached = new HashSet<>();
        BookReferents own = new BookReferents(identified);
        References references = new References(
                () -> output.book() ? own : around.whole(output, medium).referents(), output, medium, diagnostics);
        List<ResolvedChapter> chapters = new ArrayList<>();
        ChapterLabels parts = new ChapterLabels();
        int depth = output.get(BookOptions.NUMBER_DEPTH).orElse(1);
        for (IdentifiedChapter unnumbered : identified) {
            String label = bound ? labels.get(chapters.size()) : "";
            boolean numbered = bound ? !label.isEmpty() : depth > 1 && !medium.has(Medium.Trait.HAS_MANUAL_SECTION);
            IdentifiedChapter chapter = numbered ? numbered(unnumbered, label, depth - 1, memo) : unnumbered;
            String part = chapter.source().part();
            chapters.add(new ResolvedChapter(
                    chapter.source(),
                    chapter.id(),
                    chapters.size() + 1,
                    label,
                    output.book() && !part.isBlank()
                            ? new ResolvedChapter.Part(ids.fresh("part", part), parts.nextPart(), part)
                            : null,
                    chapter.titled(),
                    KeptLinks.resolve(
                            chapter,
                            new LinkResolver(chapter, lookup, references, output, medium.links(), reached, diagnostics),
                            memo),
                    chapter.places()));
        }
        if (references.placesDefinitions()) {
            List<ChapterText> defining = output.book() || output.alone()
                    ? chapters.stream().map(ResolvedChapter::text).toList()
                    : around.whole(output, medium).chapters().stream()
                            .map(IdentifiedChapter::text)
                            .toList();
            Glossary glossary =
                    new Glossary(defining, language, output.book() || output.alone() ? reached : null, diagnostics);
            chapters.replaceAll(chapter -> chapter.withText(chapter.text().rewrittenBy(glossary.placer())));
        }
        GeneratedParts generated = GeneratedParts.of(chapters, output, medium);
        IndexReferences.check(chapters, generated, diagnostics);
        return new ResolvedBook(output, chapters, language, ids.given(), reached, generated);
    }

    /** Returns the number or letter of each chapter in the book, which is empty for one that has none. */
    static List<String> labels(List<ChapterSource> sources, OutputSettings output) {
        ChapterLabels counter = new ChapterLabels();
        boolean numbered = output.book() && output.get(BookOptions.NUMBER_DEPTH).orElse(1) > 0;
        List<String> labels = new ArrayList<>();
        for (ChapterSource source : sources) {
            labels.add(numbered ? counter.next(source.matter()) : "");
        }
        return labels;
    }

    static List<IdentifiedChapter> identify(
            List<ChapterSource> sources,
            List<String> labels,
            boolean bound,
            OutputSettings output,
            Medium medium,
            Ids ids,
            Wording wording,
            Memo memo,
            Consumer<Diagnostic> diagnostics) {
        String title = output.book() ? null : output.ofWhole(BookOptions.TITLE).orElse(null);
        Map<Block.Figure.Kind, Integer> withoutChapter = new EnumMap<>(Block.Figure.Kind.class);
        List<IdentifiedChapter> identified = new ArrayList<>();
        for (ChapterSource source : sources) {
            String label = labels.get(identified.size());
            String name = "ids " + source.file();
            List<?> inputs = List.of(source, label, wording.get(Word.IMPRINT), wording.get(Word.DEDICATION));
            Identified kept = memo.keeps()
                    ? memo.find(name, inputs, Identified.class, one -> ids.takeAll(one.ids()), diagnostics)
                    : null;
            if (kept != null) {
                identified.add(kept.chapter());
                continue;
            } else if (memo.keeps()) {
                ids.startJournal();
            }
            List<Diagnostic> said = new ArrayList<>();
            TitledDocument titled = TitledDocument.of(source, title, medium).inBook(output.book());
            IdentifiedChapter chapter = IdAssigner.assign(
                    source.matter().isPreliminary() ? withoutHeading(titled, wording) : titled,
                    ids,
                    output.book(),
                    new RegionChoice(medium, Conditions.format(output), output.get(BookOptions.RAW), said::add),
                    new CaptionNumbers(
                            output.get(BookOptions.NUMBER_CAPTIONS),
                            label,
                            bound,
                            label.isEmpty() ? withoutChapter : new EnumMap<>(Block.Figure.Kind.class)));
            said.forEach(diagnostics);
            identified.add(chapter);
            // Chapters without a number count their figures together, so theirs depend on the others.
            Set<String> own = ids.journal();
            if (own != null && (!label.isEmpty() || chapter.places().captions().isEmpty())) {
                memo.keep(name, inputs, new Identified(chapter, own), said);
            }
        }
        return identified;
    }

    private record Identified(IdentifiedChapter chapter, Set<String> ids) {}

    private static IdentifiedChapter numbered(IdentifiedChapter chapter, String label, int depth, Memo memo) {
        String name = "numbers " + chapter.source().file();
        List<?> inputs = List.of(chapter, label);
        IdentifiedChapter numbered = memo.find(name, inputs, IdentifiedChapter.class);
        if (numbered == null) {
            numbered = Numbering.apply(chapter, label, depth);
            memo.keep(name, inputs, numbered, List.of());
        }
        return numbered;
    }

    /** An imprint or a dedication shows no heading, so a title that its author wrote becomes its first line. */
    private static TitledDocument withoutHeading(TitledDocument page, Wording wording) {
        List<Element> body = new ArrayList<>();
        if (page.titled()) {
            body.add(new Element.Paragraph(page.title()));
        }
        body.add(new Element.Paragraph(page.subtitle()));
        body.addAll(page.body());
        ChapterSource source = page.source();
        String name = wording.get(source.matter() == Matter.IMPRINT ? Word.IMPRINT : Word.DEDICATION);
        return new TitledDocument(
                source, List.of(new Span.Text(name, Position.of(source.file()))), List.of(), false, false, body);
    }

    private static String language(ChapterSource first, OutputSettings output) {
        return Languages.tag(
                output.get(BookOptions.LANGUAGE).orElse(first.document().language()), "en");
    }
}
