package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.IndexTerms;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.CharacterNames;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Markup;
import dev.podbind.internal.read.rakudoc.syntax.MarkupParser;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Passage;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Turns text and its markup codes into spans. */
final class Inlines {

    private final Evaluation evaluation;
    // The paragraph at hand, which is what a D<> in it defines its term as.
    private List<Line> paragraph = List.of();
    private boolean inVerbatim;
    private int depth;

    Inlines(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    /** Returns a paragraph, parted where an alias or a placement in it brings blocks. */
    List<Element> paragraphs(List<Line> lines, Scope scope) {
        List<Line> outer = paragraph;
        paragraph = lines;
        List<Element> elements = new ArrayList<>();
        List<Span> text = new ArrayList<>();
        for (Markup piece : parse(lines, MarkupParser.ALL_CODES, scope)) {
            if (piece instanceof Markup.Code code
                    && (code.letter().equals("A") || code.letter().equals("P"))) {
                List<Element> placed = placed(code, scope);
                if (placed.size() == 1 && placed.get(0) instanceof Element.Paragraph only) {
                    text.addAll(only.text());
                } else if (!placed.isEmpty()) {
                    endParagraph(text, scope, elements);
                    elements.addAll(placed);
                }
            } else {
                add(piece, scope, text);
            }
        }
        endParagraph(text, scope, elements);
        paragraph = outer;
        return elements;
    }

    private static void endParagraph(List<Span> text, Scope scope, List<Element> into) {
        for (Span span : text) {
            if (!(span instanceof Span.Text plain && plain.text().isBlank())) {
                into.add(new Element.Paragraph(CodeStyles.apply(scope.styles(), text)));
                break;
            }
        }
        text.clear();
    }

    List<Span> spans(List<Line> lines, Scope scope) {
        return CodeStyles.apply(scope.styles(), convert(parse(lines, MarkupParser.ALL_CODES, scope), scope));
    }

    /** Returns lines as they are, but for all codes or for those that the scope allows. */
    List<Span> verbatim(List<Line> lines, boolean allCodes, Scope scope) {
        boolean outer = inVerbatim;
        inVerbatim = true;
        Predicate<String> recognised = allCodes ? MarkupParser.ALL_CODES : scope.allowed()::contains;
        // In a block of code, :allow is about the block and not about a V<> in it.
        Scope inside = new Scope(scope.bindings(), scope.counters(), List.of(), List.of(), scope.traits());
        List<Span> text = convert(parse(lines, recognised, inside), inside);
        inVerbatim = outer;
        return CodeStyles.apply(scope.styles(), text);
    }

    private static List<Markup> parse(List<Line> lines, Predicate<String> recognised, Scope scope) {
        if (lines.isEmpty()) {
            return List.of();
        }
        return MarkupParser.parse(new Passage(lines), recognised, (letter, around) -> switch (letter) {
            case "C", "V" ->
                inner -> scope.allowed().contains(inner)
                        || scope.codeOptions(letter).items("allow").contains(inner);
            case "Z", "Q" -> inner -> false;
            case "D" -> scope.is(Scope.Trait.LEGACY) ? around : inner -> false;
            default -> around;
        });
    }

    List<Span> convert(List<Markup> pieces, Scope scope) {
        List<Span> spans = new ArrayList<>();
        for (Markup piece : pieces) {
            add(piece, scope, spans);
        }
        return spans;
    }

    /** Returns the text before a code's bar, without the white space around it. */
    List<Span> label(Markup.Code code, Scope scope) {
        List<Markup> pieces = new ArrayList<>(code.content());
        if (!pieces.isEmpty() && pieces.get(0) instanceof Markup.Text first) {
            pieces.set(0, new Markup.Text(first.text().stripLeading(), first.position()));
        }
        if (!pieces.isEmpty() && pieces.get(pieces.size() - 1) instanceof Markup.Text last) {
            pieces.set(pieces.size() - 1, new Markup.Text(last.text().stripTrailing(), last.position()));
        }
        return convert(pieces, scope);
    }

    /** Returns the text that stands in for a code's target: its label, if it has a bar. */
    List<Span> fallback(Markup.Code code, Scope scope) {
        return code.meta() == null ? List.of() : label(code, scope);
    }

    private void add(Markup piece, Scope scope, List<Span> into) {
        if (piece instanceof Markup.Text text && !text.text().isEmpty()) {
            into.add(new Span.Text(text.text(), text.position()));
        } else if (piece instanceof Markup.Code code) {
            Limits.NESTED_CODES.check(++depth, code.position());
            reportFault(code);
            into.addAll(CodeStyles.apply(CodeStyles.formatted(scope.codeOptions(code.letter())), code(code, scope)));
            depth--;
        }
    }

    private void reportFault(Markup.Code code) {
        if (!code.fault().isEmpty()) {
            evaluation.warn(code.position(), DiagnosticCode.UNCLOSED_CODE, code.fault());
        }
    }

    private List<Element> placed(Markup.Code code, Scope scope) {
        reportFault(code);
        return code.letter().equals("A")
                ? evaluation.aliases.expand(code, scope)
                : evaluation.placements.inline(code, scope);
    }

    private List<Span> code(Markup.Code code, Scope scope) {
        Style style = CodeStyles.of(code.letter());
        if (style != null) {
            boolean keepsSpaces = !inVerbatim && Styles.of(style).monospaced();
            return List.of(new Span.Styled(style, keepsSpaces ? example(code, scope) : convert(code.content(), scope)));
        }
        Position position = code.position();
        return switch (code.letter()) {
            case "A", "P" -> Elements.inline(placed(code, scope), position);
            case "D" -> definition(code, scope);
            case "E" -> entity(code, scope);
            case "F" ->
                code.meta() == null && FileNameCodes.isFileName(code.target(), scope.is(Scope.Trait.LEGACY))
                        ? List.of(new Span.Styled(Style.FILE_NAME, List.of(new Span.Text(code.target(), position))))
                        : List.of(new Span.Formula(code.target(), fallback(code, scope), position));
            case "L" -> LinkTargets.link(code, label(code, scope));
            case "N" -> List.of(new Span.Note(label(code, scope)));
            case "Q" -> evaluation.citations.marker(code);
            case "S" -> List.of(new Span.Spaced(true, convert(code.content(), scope)));
            case "V" -> convert(code.content(), scope);
            case "X" -> indexed(code, scope);
            case "Z" -> List.of();
            case "Δ" -> delta(code, scope);
            default ->
                code.letter().equals("G") && Placements.isPicture(code.target())
                        ? evaluation.placements.picture(code.target(), fallback(code, scope), position)
                        : evaluation.extensionDispatch.code(code, scope);
        };
    }

    /** Returns code, input or output, without the spaces that only keep it apart from its brackets. */
    private List<Span> example(Markup.Code code, Scope scope) {
        String source = code.source();
        String bare = source.strip();
        boolean padded = (source.startsWith(" ") && (source.endsWith(" ") || bare.startsWith("<")))
                || (source.endsWith(" ") && bare.endsWith(">"));
        List<Span> text = padded && !bare.isEmpty() ? label(code, scope) : convert(code.content(), scope);
        boolean exact = source.indexOf('\n') < 0 && (bare.isEmpty() || bare.contains("  "));
        return exact ? List.of(new Span.Spaced(true, text)) : text;
    }

    private List<Span> definition(Markup.Code code, Scope scope) {
        List<Span> term = label(code, scope);
        Span shown = new Span.Styled(Style.DEFINED_TERM, term);
        if (scope.is(Scope.Trait.COPY)) {
            return List.of(shown);
        }
        List<String> names = new ArrayList<>(List.of(Span.oneLine(Span.plain(term))));
        names.addAll(MetaLists.strings(Objects.requireNonNullElse(code.meta(), ""), ';'));
        if (!paragraph.isEmpty()) {
            Catalogue.Entry entry = new Catalogue.Entry(Node.Block.implied(BlockType.PARA, paragraph), scope);
            names.forEach(name -> evaluation.catalogue.define(name, entry));
        }
        return List.of(new Span.Anchor(List.of(), names, null), shown);
    }

    private List<Span> entity(Markup.Code code, Scope scope) {
        List<Span> alt = fallback(code, scope);
        String characters = CharacterNames.sequence(code.target());
        if (characters == null) {
            evaluation.error(
                    code.position(),
                    DiagnosticCode.UNKNOWN_ENTITY,
                    "unknown character in E<" + Span.oneLine(code.target()) + ">");
            return alt.isEmpty() ? List.of(new Span.Text("E<" + code.source() + ">", code.position())) : alt;
        }
        List<Span> text = List.of(new Span.Text(characters.replace('\u0085', '\n'), code.position()));
        if (characters.contains("\n") || characters.contains("\u0085")) {
            return List.of(new Span.Spaced(true, text));
        }
        return alt.isEmpty() ? text : List.of(new Span.Alternative(text, alt));
    }

    private List<Span> indexed(Markup.Code code, Scope scope) {
        List<Span> text = label(code, scope);
        List<Span> spans = new ArrayList<>();
        String meta = code.meta();
        boolean whole = meta == null || meta.isBlank();
        List<List<List<Span>>> entries = new ArrayList<>();
        if (meta == null || whole) {
            entries.add(List.of(text));
        } else {
            for (List<String> terms : MetaLists.indexEntries(meta)) {
                entries.add(terms.stream()
                        .map(term -> indexTerm(term, code.position(), scope))
                        .toList());
            }
        }
        for (List<List<Span>> terms : entries) {
            Span.IndexEntry entry = IndexTerms.entry(terms, whole, code.position());
            if (!entry.terms().isEmpty() && !scope.is(Scope.Trait.COPY)) {
                spans.add(entry);
            }
        }
        spans.addAll(text);
        return spans;
    }

    private List<Span> indexTerm(String term, Position position, Scope scope) {
        return MetaLists.hasMarkup(term)
                ? convert(parse(List.of(new Line(term, position)), MetaLists::isStyle, scope), scope)
                : List.of(new Span.Text(term, position));
    }

    private List<Span> delta(Markup.Code code, Scope scope) {
        List<Span> text = label(code, scope);
        if (code.meta() == null || code.target().isEmpty()) {
            evaluation.warn(
                    code.position(), DiagnosticCode.BAD_CODE, "Δ<> needs a version after a bar, as in Δ<text|v1.2+>");
            return text;
        }
        Span note = new Span.Text(" (" + Deltas.describe(code.target()) + ")", code.position());
        return Elements.joined(text, List.of(new Span.Styled(Style.ITALIC, List.of(note))));
    }
}
