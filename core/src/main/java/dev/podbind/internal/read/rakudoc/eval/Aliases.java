package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.BlockParser;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Markup;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Passage;
import dev.podbind.layout.Style;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Defines and expands aliases. */
final class Aliases {
    private final Evaluation evaluation;
    private final Set<String> expanding = new HashSet<>();

    Aliases(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    void define(Node.Alias alias, Scope scope) {
        if (alias.lines().isEmpty() && !alias.literal()) {
            evaluation.warn(
                    alias.position(),
                    DiagnosticCode.BAD_DIRECTIVE,
                    "=alias " + alias.name() + " has no text, and no code follows");
        }
        scope.bindings().define(alias);
    }

    List<Element> expand(Markup.Code code, Scope scope) {
        String name = code.target();
        Position position = code.position();
        Node.Alias alias = scope.bindings().alias(name);
        if (alias != null) {
            return expand(alias, position, scope);
        }
        if (name.equals("$?FILE")) {
            // Not the path, which would make the output depend on the working folder.
            return Elements.paragraph(List.of(new Span.Text(new File(position.file()).getName(), position)));
        }
        Element.NumberAlias number = evaluation.catalogue.number(name);
        if (number != null) {
            evaluation.expand(Span.plain(number.text()).length(), position);

            return Elements.paragraph(
                    List.of(new Span.Link(new Destination.Section(number.place()), number.text(), position)));
        }
        // The book or another chapter may have it.
        return Elements.paragraph(List.of(new Span.Link(
                new Destination.Alias(Span.oneLine(name), false), evaluation.inlines.label(code, scope), position)));
    }

    private List<Element> expand(Node.Alias alias, Position position, Scope scope) {
        List<Line> lines = alias.lines();
        evaluation.expand(
                lines.stream().mapToLong(line -> line.text().length() + 1).sum(), position);
        if (lines.isEmpty()) {
            return List.of();
        }
        if (alias.literal()) {
            Span text = new Span.Text(new Passage(lines).text(), position);
            return Elements.paragraph(List.of(new Span.Styled(Style.CODE, List.of(text))));
        }
        if (!expanding.add(alias.name())) {
            evaluation.error(position, DiagnosticCode.CYCLE, "the alias " + alias.name() + " uses itself, in a cycle");
            return Elements.paragraph(List.of(new Span.Text(alias.name(), position)));
        }
        List<Element> elements = new ArrayList<>();
        evaluation.nest(
                1,
                position,
                () -> elements.addAll(
                        lines.stream().anyMatch(BlockParser::startsBlock)
                                ? evaluation.blocks.parse(lines, false, scope)
                                : evaluation.inlines.paragraphs(lines, scope)));
        expanding.remove(alias.name());
        return elements;
    }
}
