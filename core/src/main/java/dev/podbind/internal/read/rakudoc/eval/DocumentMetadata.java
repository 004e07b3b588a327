package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.document.CitationData;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.Numbers;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.internal.read.rakudoc.syntax.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a document says about itself. */
final class DocumentMetadata {
    private final Map<String, Value> options = new HashMap<>();
    private final Set<String> authors = new LinkedHashSet<>();
    private final Set<String> placedLists = new HashSet<>();
    private final Map<String, List<Span>> titles = new HashMap<>();

    private @Nullable Position citationOptions;
    private String blockLanguage = "";

    void set(Options more, Position position) {
        options.putAll(more.all());
        if (more.has("citation-style") || (more.has("citation-locale") && citationOptions == null)) {
            citationOptions = position;
        }
    }

    /** Takes the {@code :lang} of the first outermost block, unless it names a language of code, such as raku. */
    void offerLanguage(String tag) {
        if (blockLanguage.isEmpty() && tag.matches("[a-z]{2}([-_][A-Za-z0-9]{2,8})*")) {
            blockLanguage = tag;
        }
    }

    /** Whether a block of this name would give the title or the subtitle. */
    boolean awaitsTitle(String name) {
        return (name.equals("TITLE") || name.equals("SUBTITLE")) && !titles.containsKey(name);
    }

    List<Span> title() {
        return titles.getOrDefault("TITLE", List.of());
    }

    void setTitle(String name, List<Span> text) {
        titles.put(name, text);
    }

    void addAuthors(List<Element> elements) {
        for (Element element : elements) {
            if (element instanceof Element.Paragraph paragraph) {
                authors.add(Span.oneLine(Span.plain(paragraph.text())));
            } else if (element instanceof Element.Items list) {
                list.items().forEach(item -> addAuthors(item.body()));
            }
        }
        authors.remove("");
    }

    /** Notes that the document places the list that {@code option} would add. */
    void placed(String option) {
        placedLists.add(option);
    }

    Document document(Dialect dialect, List<Element> body) {
        Options all = new Options(List.of(options));
        return new Document(
                title(),
                titles.getOrDefault("SUBTITLE", List.of()),
                List.copyOf(authors),
                all.has("lang") ? all.text("lang") : blockLanguage,
                autoSection(all, "auto-toc"),
                autoSection(all, "auto-index"),
                body,
                all.flag("error", true)
                        ? SourceFacts.of(dialect)
                        : SourceFacts.of(dialect).with(SourceFacts.Trait.QUIET));
    }

    Element.Bibliography bibliography(List<CitationData> data, Position start) {
        Options all = new Options(List.of(options));
        return new Element.Bibliography(
                data,
                all.text("citation-style"),
                all.text("citation-locale"),
                autoSection(all, "auto-citations"),
                Objects.requireNonNullElse(citationOptions, start));
    }

    private Document.AutoSection autoSection(Options all, String option) {
        if (!all.has(option)) {
            return placedLists.contains(option) ? new Document.AutoSection(false, "") : Document.AutoSection.NONE;
        }
        String text = all.text(option);
        return new Document.AutoSection(all.flag(option, true), Numbers.integer(text, -1) < 0 ? text : "");
    }
}
