package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.Subject;
import dev.podbind.internal.read.rakudoc.numbering.CounterRule;
import dev.podbind.internal.read.rakudoc.numbering.Enumeration;
import dev.podbind.internal.read.rakudoc.numbering.Form;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.layout.Block;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds what options say about any block: its number, caption, anchor, line in the contents, note and nesting. */
final class Captions {
    /** A block's number, and the rest of it. */
    record Numbered(List<Span> label, List<Element> body) {}

    private static final String TEXT_FORM = "%N. %D";
    private static final String NUMBER_FORM = "%T %N";
    private static final List<String> DECORATIONS = List.of(
            "id", "toc", "caption", "headlevel", "delta", "nested", "numalias", "config.caption", "only", "except");

    private final Evaluation evaluation;

    Captions(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    static boolean decorates(Options options) {
        return !options.layers().isEmpty() && DECORATIONS.stream().anyMatch(options::has);
    }

    /** Returns the text of an option, with its markup. */
    List<Span> option(Instance block, String name) {
        return markup(block.options().text(name), block);
    }

    private List<Span> markup(String text, Instance block) {
        if (text.isEmpty()) {
            return List.of();
        }

        return evaluation.inlines.spans(List.of(new Line(text, block.position())), block.scope());
    }

    Element heading(Instance block, List<Span> text) {
        List<Span> shown = formed(block, text);
        List<Span> caption = option(block, "caption");
        List<String> names = names(block, caption);
        if (block.number() != null) {
            names.add(Span.plain(text));
        }
        return new Element.Heading(
                block.type().level(), shown, names, listing(block, true, caption.isEmpty() ? shown : caption));
    }

    /** Puts a heading over the body of a block: its caption, or else {@code name} unless that is empty. */
    List<Element> headed(Instance block, String name, List<Element> body) {
        List<Span> caption = option(block, "caption");
        if (caption.isEmpty() && name.isEmpty()) {
            return anchored(block, body);
        }
        List<Span> text = caption.isEmpty() ? List.of(block.text(name)) : caption;
        List<Span> shown = formed(block, text);
        List<String> names = names(block, text);
        if (!name.isEmpty()) {
            names.add(name);
        }
        return Elements.joined(
                List.of(new Element.Heading(block.headLevel(), shown, names, listing(block, true, shown))), body);
    }

    /** Gives a table, a formula, a picture or code its caption, which holds its number. */
    List<Element> captioned(Instance block, boolean above, List<Element> body) {
        if (block.number() == null && !decorates(block.options())) {
            return body;
        }
        List<Span> caption = option(block, "caption");
        if (caption.isEmpty()) {
            caption = option(block, "config.caption");
        }
        if (block.number() == null && caption.isEmpty()) {
            return anchored(block, body);
        }
        boolean formed = block.number() != null && !block.options().text("form").isEmpty();
        List<Span> shown = formed ? spans(pieces(block, TEXT_FORM), block, List.of()) : caption;
        Span.Anchor anchor = new Span.Anchor(names(block, caption), List.of(), listing(block, false, shown));
        return List.of(
                new Element.Captioned(shown, above, body, new Subject(kind(block), anchor, numeral(block, formed))));
    }

    private static Block.Figure.@Nullable Kind kind(Instance block) {
        return switch (block.type().base()) {
            case "figure" -> Block.Figure.Kind.FIGURE;
            case "table" -> Block.Figure.Kind.TABLE;
            case "code" -> Block.Figure.Kind.LISTING;
            case "input", "output" -> block.number() == null ? Block.Figure.Kind.LISTING : null;
            default -> null;
        };
    }

    private Subject.@Nullable Numeral numeral(Instance block, boolean formed) {
        Enumeration number = block.number();
        if (number == null) {
            return null;
        }
        String value = Span.plain(spans(form("%N", block).fill(block.type(), number, true), block, List.of()));
        boolean takesChapter = takesChapter(block);
        return new Subject.Numeral(
                new Span.Text(
                        Span.plain(spans(form("%T", block).fill(block.type(), number, true), block, List.of())),
                        block.position()),
                value,
                takesChapter,
                takesChapter && number.parts().size() == 1 && !block.options().has("counter"),
                formed);
    }

    /** Marks the start of a block that shows no caption, if links or a table of contents may lead there. */
    List<Element> anchored(Instance block, List<Element> body) {
        if (!decorates(block.options())) {
            return body;
        }
        List<Span> caption = option(block, "caption");
        boolean listed = block.options().has("toc") || block.options().has("headlevel");
        List<Span> text = caption.isEmpty() && listed ? Elements.inline(body, block.position()) : caption;
        Span.Anchor anchor =
                new Span.Anchor(names(block, caption), List.of(), text.isEmpty() ? null : listing(block, false, text));
        return anchor.names().isEmpty() && anchor.listing() == null ? body : Elements.prefixed(List.of(anchor), body);
    }

    private static List<String> names(Instance block, List<Span> caption) {
        List<String> names =
                new ArrayList<>(List.of(block.options().text("id"), Span.plain(caption), numberPlace(block)));
        names.removeIf(name -> name.isEmpty() || block.scope().is(Scope.Trait.COPY));
        return names;
    }

    /** A block is always in the table named after its type, which is how {@code toc:table} finds the tables. */
    private static @Nullable Listing listing(Instance block, boolean byDefault, List<Span> text) {
        Options options = block.options();
        Set<String> tables = new LinkedHashSet<>();
        if (options.flag("toc", byDefault || options.has("headlevel")) && options.integer("headlevel", 1) > 0) {
            boolean named = !options.items("toc").isEmpty() && options.integer("toc", -1) < 0;
            tables.addAll(named ? options.items("toc") : List.of(Listing.MAIN));
        }
        if (!block.type().is(Listing.MAIN) && (options.has("caption") || block.number() != null || byDefault)) {
            tables.add(block.type().base());
        }
        return tables.isEmpty()
                ? null
                : new Listing(List.copyOf(tables), block.headLevel(), text, options.flag("toc", false));
    }

    /** Adds the note of {@code :delta}, the indent of {@code :nested}, and the conditions {@code :only} and {@code :except}. */
    List<Element> decorated(Instance block, List<Element> body) {
        Options options = block.options();
        List<Element> result = body;
        if (options.has("delta")) {
            Span note = new Span.Styled(Style.ITALIC, markup(Deltas.describe(options.text("delta")), block));
            int at = !body.isEmpty()
                            && (body.get(0) instanceof Element.Heading
                                    || block.type().isListItem())
                    ? 1
                    : 0;
            result = new ArrayList<>(body);
            result.add(at, new Element.Paragraph(List.of(note)));
        }
        int levels = options.integer("nested", options.flag("nested", false) ? 1 : 0);
        Limits.NESTED_BLOCKS.check(levels, block.position());
        for (int i = 0; i < levels; i++) {
            result = List.of(new Element.Nested(result));
        }
        return BlockOptions.forFormats(block, result, evaluation);
    }

    /** Returns text with the block's number, if it shows one. */
    List<Span> formed(Instance block, List<Span> text) {
        return block.number() == null ? text : spans(pieces(block, TEXT_FORM), block, text);
    }

    /** Puts a block's number into its first paragraph. */
    List<Element> numbered(Instance block, List<Element> body) {
        if (block.number() == null) {
            return body;
        }
        Numbered numbered = apart(block, body);
        return Elements.prefixed(Elements.joined(numbered.label(), List.of(block.text(" "))), numbered.body());
    }

    /** Fills a block's form, and parts what comes before its content from the rest. */
    Numbered apart(Instance block, List<Element> body) {
        List<Form.Piece> pieces = pieces(block, TEXT_FORM);
        int content = 0;
        while (content < pieces.size() && !(pieces.get(content) instanceof Form.Slot slot && !slot.caption())) {
            content++;
        }
        List<Span> label = spans(pieces.subList(0, content), block, List.of());
        if (content == pieces.size() || body.isEmpty() || !(body.get(0) instanceof Element.Paragraph first)) {
            return new Numbered(label, body);
        }
        List<Span> text = spans(pieces.subList(content, pieces.size()), block, first.text());
        return new Numbered(label, Elements.joined(Elements.paragraph(text), body.subList(1, body.size())));
    }

    /** Makes the alias that {@code :numalias} asks for, which links to the block. */
    void nameNumber(Instance block, Enumeration number) {
        if (numberPlace(block).isEmpty() || block.scope().is(Scope.Trait.COPY)) {
            return;
        }
        String asked = block.options().text("numalias");
        String format = asked.contains("|")
                ? asked
                : block.scope().bindings().defaults(block.type()).text("numalias");
        format = format.substring(0, Math.max(0, format.lastIndexOf('|'))).strip();
        List<Form.Piece> pieces = form(format.isEmpty() ? NUMBER_FORM : format, block)
                .fill(
                        block.type().is("graphic")
                                ? new BlockType("figure", block.type().level())
                                : block.type(),
                        number,
                        true);
        boolean showsContent = format.contains("%D") || format.contains("%d");
        List<Span> content = showsContent ? evaluation.inlines.spans(block.lines(), block.scope()) : List.of();
        List<Span> text = new ArrayList<>();
        for (Span span : spans(pieces, block, content)) {
            text.add(
                    span instanceof Span.NumberStart || span instanceof Span.AddedWord
                            ? span
                            : block.text(Span.plain(List.of(span))));
        }
        evaluation.catalogue.nameNumber(
                new Element.NumberAlias(tag(block), numberPlace(block), text, !format.isEmpty()));
    }

    private static String tag(Instance block) {
        String asked = block.options().text("numalias");
        return asked.substring(asked.lastIndexOf('|') + 1).strip();
    }

    /** Returns the name by which the alias of its number finds a block, or "" if it has no such alias. */
    private static String numberPlace(Instance block) {
        String tag = tag(block);
        return tag.isEmpty() || tag.equals("*")
                ? ""
                : tag + " at line " + block.position().line();
    }

    private List<Form.Piece> pieces(Instance block, String standard) {
        String own = block.options().text("form");
        return form(own.isEmpty() ? standard : own, block)
                .fill(block.type(), Objects.requireNonNull(block.number()), own.isEmpty());
    }

    /** Items and paragraphs count within their text, and a number whose form or prefix the author set is left alone. */
    private static boolean takesChapter(Instance block) {
        if (block.type().isListItem()
                || block.type().is("para")
                || block.options().has("form")) {
            return false;
        }
        String named = block.options().text("counter");
        BlockType counter = named.isEmpty() ? block.node().type() : BlockType.of(named);
        for (int level = counter.level(); level > 0; level--) {
            BlockType above = counter.atLevel(level);
            if (!Objects.equals(
                    block.scope().bindings().rule(above).prefix(),
                    CounterRule.standard(above).prefix())) {
                return false;
            }
        }
        return true;
    }

    private Form form(String template, Instance block) {
        return new Form(template, fault -> evaluation.warn(block.position(), DiagnosticCode.BAD_OPTION, fault));
    }

    private List<Span> spans(List<Form.Piece> pieces, Instance block, List<Span> content) {
        List<Span> spans = new ArrayList<>();
        boolean repeated = false;
        for (Form.Piece piece : pieces) {
            if (piece instanceof Form.Literal literal && !literal.text().isEmpty()) {
                spans.addAll(CodeStyles.apply(block.scope().styles(), List.of(block.text(literal.text()))));
            } else if (piece instanceof Form.TypeName name) {
                Span word = new Span.AddedWord(new Span.Text(name.text(), block.position()));
                spans.addAll(CodeStyles.apply(block.scope().styles(), List.of(word)));
            } else if (piece instanceof Form.NumberStart) {
                spans.add(new Span.NumberStart(takesChapter(block)));
            } else if (piece instanceof Form.Slot slot) {
                List<Span> text = slot.caption() ? option(block, "caption") : content;
                if (repeated) {
                    evaluation.expand(Elements.size(text), block.position());
                }
                repeated = true;
                // Markup turns off any change of case.
                boolean plain = text.size() == 1 && text.get(0) instanceof Span.Text;
                spans.addAll(plain ? List.of(block.text(slot.recase().apply(Span.plain(text)))) : text);
            }
        }
        return spans;
    }
}
