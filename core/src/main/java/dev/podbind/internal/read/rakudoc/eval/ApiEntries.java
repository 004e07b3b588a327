package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.code.Declaration;
import dev.podbind.internal.read.rakudoc.syntax.Identifiers;
import dev.podbind.layout.Block;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes one entry of an API reference: its heading, its signatures and its comments. */
final class ApiEntries {
    private final Evaluation evaluation;
    private final Scope scope;

    ApiEntries(Evaluation evaluation, Scope scope) {
        this.evaluation = evaluation;
        this.scope = scope;
    }

    static Element.Heading heading(Declaration declaration, int level) {
        Position position = declaration.position();
        List<Span> text =
                List.of(new Span.Text(declaration.kind() + " ", position), code(declaration.name(), position));
        return new Element.Heading(
                level, text, List.of(declaration.name()), new Listing(List.of(Listing.MAIN), level, text));
    }

    /** Describes a declaration. Its {@code candidates} are itself and those of its multi that share its comment. */
    List<Element> describe(Declaration declaration, List<Declaration> candidates) {
        ElementCollector collector = new ElementCollector();
        List<Span> signatures = new ArrayList<>();
        for (Declaration each : candidates) {
            if (!signatures.isEmpty()) {
                signatures.add(new Span.Text("\n", each.position()));
            }
            addSignature(each, signatures);
        }
        String heading = declaration.kind() + " " + declaration.name();
        String shown = Span.plain(signatures);
        if (!Set.of(heading, "unit " + heading, "has " + declaration.name()).contains(shown)) {
            collector.add(new Element.Verbatim(Block.Code.Kind.CODE, "raku", signatures));
        }
        collector.addAll(DeclaratorText.of(declaration, evaluation, scope));
        for (Declaration parameter : declaration.parameters()) {
            if (parameter.isDocumented()) {
                collector.addItem(
                        1,
                        Block.ItemList.Kind.TERMS,
                        List.of(code(parameter.name(), parameter.position())),
                        DeclaratorText.of(parameter, evaluation, scope));
            }
        }
        return collector.finish();
    }

    /** Adds a signature in which each word that looks like the name of a type is a link. */
    private static void addSignature(Declaration declaration, List<Span> into) {
        String code = declaration.signature();
        Position position = declaration.position();
        Declaration owner = declaration.owner();
        int start = 0;
        for (int at = 0, end; at < code.length(); at = Math.max(at + 1, end)) {
            end = Identifiers.end(code, at);
            while (end > at && code.startsWith("::", end) && Identifiers.startsAt(code, end + 2)) {
                end = Identifiers.end(code, end + 2);
            }
            String word = code.substring(at, end);
            boolean isType = end > at
                    && at > 0
                    && Character.isUpperCase(word.charAt(0))
                    && " ([".indexOf(code.charAt(at - 1)) >= 0;
            if (isType
                    && !declaration.kind().equals("enum")
                    && !word.equals(declaration.name())
                    && (owner == null || !word.equals(owner.name()))) {
                into.add(new Span.Text(code.substring(start, at), position));
                into.add(new Span.Link(new Destination.Type(word), List.of(new Span.Text(word, position)), position));
                start = end;
            }
        }
        if (start < code.length()) {
            into.add(new Span.Text(code.substring(start), position));
        }
    }

    private static Span code(String text, Position position) {
        return new Span.Styled(Style.CODE, List.of(new Span.Text(text, position)));
    }
}
