package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.CitationData;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.Escapes;
import dev.podbind.internal.read.rakudoc.syntax.Markup;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gathers what a document cites, and the data for it. They are put together when the whole book is known. */
final class CitationBlocks {
    private final Evaluation evaluation;
    // By position, since a placement may show one block twice.
    private final Map<Position, CitationData> data = new LinkedHashMap<>();
    private boolean used;

    CitationBlocks(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    List<Span> marker(Markup.Code code) {
        List<Span.Citation.Cite> cites = new ArrayList<>();
        for (String cite : split(code.source(), ';', Integer.MAX_VALUE)) {
            List<String> parts = split(cite, ',', 2);
            if (!parts.get(0).isBlank()) {
                cites.add(new Span.Citation.Cite(
                        unescaped(parts.get(0)), parts.size() > 1 ? unescaped(parts.get(1)) : ""));
            }
        }
        if (cites.isEmpty()) {
            evaluation.warn(code.position(), DiagnosticCode.BAD_CODE, "Q<> needs the identifier of a citation");
            return List.of(new Span.Text("Q<" + code.source() + ">", code.position()));
        }
        used = true;
        return List.of(new Span.Citation(cites, code.position()));
    }

    private static List<String> split(String text, char separator, int most) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length() && parts.size() + 1 < most; at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == separator) {
                parts.add(text.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static String unescaped(String text) {
        return Span.oneLine(Escapes.literal(text, "|;,<>«»"));
    }

    List<Element> list(String selectors, Position position) {
        used = true;
        List<String> named = MetaLists.strings(selectors, ',');
        return List.of(new Element.PlacedReferences(named.isEmpty() ? List.of("*") : named, position));
    }

    void add(Instance block) {
        used = true;
        List<String> categories = block.options().items("category");
        String url = block.options().text("load");
        if (!url.isEmpty()) {
            load(url, categories, block.position());
        }
        String text = Blocks.source(block);
        if (!text.isBlank()) {
            Position start = block.lines().get(0).start();
            if (!url.isEmpty()) {
                evaluation.warn(
                        start,
                        DiagnosticCode.BAD_CITATION,
                        "a =citation with :load should hold no data of its own; both are read");
            }
            data.put(start, new CitationData(text, start, "", categories));
        }
    }

    private void load(String url, List<String> categories, Position position) {
        try {
            Source source = evaluation.resources.text(Placements.filePath(url), position);
            evaluation.expand(source.text().length(), position);
            String suffix = url.substring(url.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
            data.put(position, new CitationData(source.text(), new Position(source.name(), 1, 1), suffix, categories));
        } catch (Resources.Unavailable problem) {
            evaluation.warn(position, DiagnosticCode.BAD_CITATION, "cannot load " + url + ": " + problem.getMessage());
        }
    }

    /** Returns the body, ended by its bibliography if it has anything to do with citations. */
    List<Element> appendedTo(List<Element> body, Position start) {
        return used
                ? Elements.joined(body, List.of(evaluation.metadata.bibliography(List.copyOf(data.values()), start)))
                : body;
    }
}
