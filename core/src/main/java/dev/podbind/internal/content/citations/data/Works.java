package dev.podbind.internal.content.citations.data;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLType;
import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.CitationData;
import dev.podbind.internal.document.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The works of one block of citation data. A faulty entry is reported, and the others are kept. */
public final class Works {
    /** As deep as any notation needs to nest. */
    static final int DEEPEST = 20;

    private static final int LONGEST_REASON = 160;

    private final CitationData data;
    private final Consumer<Diagnostic> diagnostics;
    private final List<Work> works = new ArrayList<>();

    private Works(CitationData data, Consumer<Diagnostic> diagnostics) {
        this.data = data;
        this.diagnostics = diagnostics;
    }

    public static List<Work> read(CitationData data, Consumer<Diagnostic> diagnostics) {
        Works works = new Works(data, diagnostics);
        try {
            works.readAll();
        } catch (BadData bad) {
            works.warn(bad.line, "the citation data is broken: " + bad.getMessage());
        }
        return works.works;
    }

    private void readAll() throws BadData {
        String text = data.text();
        switch (notation()) {
            case "json", "raku" -> new LiteralReader(text).readInto(this);
            case "yaml", "yml" -> YamlReader.read(text, this);
            case "bib" -> BibTexReader.read(text, this);
            case "ris" -> TaggedReader.ris(text, this);
            case "nbib" -> TaggedReader.nbib(text, this);
            case "xml", "mods" -> XmlReader.read(text, this);
            default ->
                diagnostics.accept(
                        DiagnosticCode.UNSUPPORTED_CITATION
                                .warning(data.start(), "this citation data is in no notation that podbind knows")
                                .withHint(
                                        "use CSL-JSON, CSL-YAML, CSL-Raku, BibTeX, BibLaTeX, BibTeXML, RIS, MODS or PubMed's XML or NBIB"));
        }
    }

    /** Tells the notation by a file's suffix, or else by the first line that is no comment. */
    private String notation() {
        if (Set.of("json", "raku", "yaml", "yml", "bib", "ris", "nbib", "xml", "mods")
                .contains(data.suffix())) {
            return data.suffix();
        }
        String first = data.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("%") && !line.startsWith("#"))
                .findFirst()
                .orElse(" ");
        return switch (first.charAt(0)) {
            case '[', '(', '{' -> "json";
            case '-' -> "yaml";
            case '@' -> "bib";
            case '<' -> "xml";
            default ->
                first.matches("TY +-.*")
                        ? "ris"
                        : first.matches("(PMID|UI) *-.*") ? "nbib" : first.equals("references:") ? "yaml" : "";
        };
    }

    /** Adds an entry in the shape of CSL-JSON. */
    void add(@Nullable Object entry, int line) {
        if (!(entry instanceof Map<?, ?> fields)) {
            warn(line, "this citation entry is left out: it is not a set of named fields");
            return;
        }
        try {
            add(CSLItemData.fromJson(CslFields.normalised(fields, reason -> warn(line, reason))), line);
        } catch (IllegalArgumentException | ClassCastException wrong) {
            warn(
                    line,
                    "this citation entry is left out: "
                            + (wrong instanceof ClassCastException
                                    ? "a field has the wrong shape"
                                    : wrong.getMessage()));
        }
    }

    private void add(CSLItemData item, int line) {
        // The builder makes up an id of this form where there is none.
        boolean named =
                item.getId() != null && !item.getId().isBlank() && !item.getId().startsWith("-GEN-");
        String id = named ? item.getId() : item.getDOI();
        if (id == null) {
            warn(line, "this citation entry is left out: it has neither an identifier nor a DOI");
            return;
        }
        Limits.WORKS.check(works.size() + 1L, data.line(line));
        CSLItemDataBuilder builder = new CSLItemDataBuilder(item).id(Span.oneLine(id));
        works.add(new Work(
                builder.type(Objects.requireNonNullElse(item.getType(), CSLType.DOCUMENT))
                        .build(),
                data.line(line),
                data.categories()));
    }

    void warn(int line, String message) {
        String brief = Span.oneLine(message);
        diagnostics.accept(DiagnosticCode.BAD_CITATION.warning(
                data.line(line), brief.length() > LONGEST_REASON ? brief.substring(0, LONGEST_REASON) + "..." : brief));
    }
}
