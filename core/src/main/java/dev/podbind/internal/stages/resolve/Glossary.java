package dev.podbind.internal.stages.resolve;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.Subject;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.layout.Block;
import dev.podbind.layout.Style;
import dev.podbind.layout.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The definitions of a book, for the placements that show all of them or one from another chapter. */
final class Glossary {
    /**
     * A term and its meaning.
     *
     * @param names the term first, then its synonyms
     */
    private record Definition(List<String> names, String id, List<Element> body) {}

    private final List<Definition> definitions = new ArrayList<>();
    private final Map<String, Definition> byName = new HashMap<>();
    private final @Nullable Set<String> reached;
    private final Consumer<Diagnostic> diagnostics;
    private long copied;

    /** Takes the ids that links lead to; null if the chapters are not in this output, so that nothing can link to them. */
    Glossary(
            List<ChapterText> chapters,
            String language,
            @Nullable Set<String> reached,
            Consumer<Diagnostic> diagnostics) {
        this.reached = reached;
        this.diagnostics = diagnostics;
        chapters.forEach(chapter -> new Finder().elements(chapter.body()));
        for (Definition definition : definitions) {
            definition.names().forEach(name -> byName.putIfAbsent(Referents.key(Referents.By.TERM, name), definition));
        }
        Collator order = Collator.getInstance(ULocale.forLanguageTag(language));
        definitions.sort(Comparator.comparing(definition -> definition.names().get(0), order::compare));
    }

    /** A definition is the body of a term's item, or the paragraph in which a term is marked as defined. */
    private final class Finder extends TreeRewriter {
        private List<Element> meaning = List.of();

        @Override
        protected Element.Items.Item item(Element.Items list, Element.Items.Item item) {
            meaning = item.body();
            spans(Objects.requireNonNullElse(item.label(), List.of()));
            meaning = List.of();
            elements(item.body());
            return item;
        }

        @Override
        public void paragraph(Element.Paragraph paragraph) {
            meaning = List.of(paragraph);
            spans(paragraph.text());
            meaning = List.of();
        }

        @Override
        protected Span span(Span span) {
            if (span instanceof Span.Anchor anchor
                    && anchor.id() != null
                    && !anchor.terms().isEmpty()
                    && !anchor.terms().get(0).isBlank()
                    && !meaning.isEmpty()) {
                definitions.add(new Definition(anchor.terms(), anchor.id(), meaning));
            }
            return span;
        }
    }

    /** Returns a rewriter that puts definitions in the place of their placements. */
    TreeRewriter placer() {
        return new TreeRewriter() {
            @Override
            public void paragraph(Element.Paragraph paragraph) {
                List<Span> shown = paragraph.text().stream()
                        .filter(span -> !(span instanceof Span.Anchor))
                        .toList();
                List<Element> placed = shown.size() == 1 ? placed(shown.get(0)) : null;
                if (placed == null) {
                    super.paragraph(paragraph);
                    return;
                }
                emit(new Element.Paragraph(paragraph.text().stream()
                        .filter(Span.Anchor.class::isInstance)
                        .toList()));
                placed.forEach(this::emit);
            }

            @Override
            protected Span span(Span span) {
                List<Element> placed = placed(span);
                return placed != null && !placed.isEmpty() && placed.get(0) instanceof Element.Paragraph first
                        ? span.withContent(first.text())
                        : span;
            }
        };
    }

    /** Returns null if the span places nothing. */
    private @Nullable List<Element> placed(Span span) {
        if (!(span instanceof Span.Link link && link.destination() instanceof Destination.PlacedDefinition wanted)) {
            return null;
        }
        Definition one = byName.get(Referents.key(Referents.By.TERM, wanted.term()));
        if (one != null) {
            return copy(one.body(), link.position());
        } else if (!wanted.term().equals(Destination.PlacedDefinition.ALL) || definitions.isEmpty()) {
            diagnostics.accept(DiagnosticCode.PLACEMENT.warning(
                    link.position(),
                    "cannot place defn:" + Span.oneLine(wanted.term()) + ": no =defn or D<> defines it"));
            return null;
        }
        List<Element.Items.Item> items = new ArrayList<>();
        for (Definition definition : definitions) {
            Span term = new Span.Styled(
                    Style.BOLD, List.of(new Span.Text(definition.names().get(0), link.position())));
            if (reached != null) {
                reached.add(definition.id());
                term = new Span.Link(
                        new Destination.Resolved(new Target.Internal(definition.id(), Target.PageReference.NONE)),
                        List.of(term),
                        link.position());
            }
            items.add(new Element.Items.Item(List.of(term), copy(definition.body(), link.position())));
        }
        return List.of(new Element.Items(Block.ItemList.Kind.TERMS, items));
    }

    /** Returns the elements without the places that they mark, which the originals keep, and without placements. */
    private List<Element> copy(List<Element> body, Position position) {
        return new TreeRewriter() {
            @Override
            protected Span span(Span span) {
                copied += span instanceof Span.Text text ? text.text().length() + 1 : 1;
                Limits.EXPANSION.check(copied, position);
                if (span instanceof Span.Anchor || span instanceof Span.IndexEntry || span instanceof Span.Note) {
                    return new Span.Text("", position);
                }
                boolean places =
                        span instanceof Span.Link link && link.destination() instanceof Destination.PlacedDefinition;
                return places ? new Span.Link(new Destination.Section(""), span.content(), position) : span;
            }

            @Override
            public void heading(Element.Heading heading) {
                emit(new Element.Paragraph(List.of(new Span.Styled(Style.BOLD, spans(heading.text())))));
            }

            @Override
            protected Element.Items.Item item(Element.Items list, Element.Items.Item item) {
                return super.item(list, new Element.Items.Item(item.label(), item.body()));
            }

            @Override
            public void captioned(Element.Captioned captioned) {
                Subject subject = captioned.subject();
                super.captioned(new Element.Captioned(
                        captioned.caption(),
                        captioned.captionAbove(),
                        captioned.body(),
                        subject == null
                                ? null
                                : new Subject(null, new Span.Anchor(List.of(), List.of(), null), subject.number())));
            }

            @Override
            public void placedContents(Element.PlacedContents contents) {}

            @Override
            public void placedIndex(Element.PlacedIndex index) {}

            @Override
            public void placedReferences(Element.PlacedReferences references) {}
        }.elements(body);
    }
}
