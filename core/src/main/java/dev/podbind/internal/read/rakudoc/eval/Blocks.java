package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.numbering.Counters;
import dev.podbind.internal.read.rakudoc.numbering.Enumeration;
import dev.podbind.internal.read.rakudoc.syntax.BlockParser;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns blocks into elements. */
final class Blocks {
    private static final Set<String> RAW_FORMATS = Set.of("html", "xhtml", "latex", "tex", "man", "roff", "markdown");

    // Larger defaults count as an expansion, since =config repeats them for every block.
    private static final int ORDINARY_DEFAULTS = 300;

    private final Evaluation evaluation;

    Blocks(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    void nodes(List<Node> nodes, Scope scope, ElementCollector collector) {
        for (Node node : nodes) {
            if (node instanceof Node.Block block) {
                block(block, scope, collector);
            } else if (node instanceof Node.Directive directive) {
                Directives.run(directive, scope, collector, evaluation);
            } else if (node instanceof Node.Alias alias) {
                evaluation.aliases.define(alias, scope);
            }
        }
    }

    /** Reads lines that are not in the syntax tree as blocks. */
    List<Element> parse(List<Line> lines, boolean indentMeansCode, Scope scope) {
        ElementCollector collector = new ElementCollector();
        nodes(new BlockParser(lines, evaluation::report).all(indentMeansCode), scope, collector);
        return collector.finish();
    }

    /** Returns the paragraphs and blocks that a block holds. */
    List<Element> content(Node.Block block, Scope scope) {
        ElementCollector collector = new ElementCollector();
        content(block, block.children().isEmpty() ? scope : scope.inner(), collector);
        return collector.finish();
    }

    private void content(Node.Block block, Scope scope, ElementCollector collector) {
        List<Line> lines = block.lines();
        for (int start = 0, end = 0; start < lines.size(); start = ++end) {
            while (end < lines.size() && !lines.get(end).isBlank()) {
                end++;
            }
            int text = start + MarkdownBadges.leadingLines(lines.subList(start, end));
            if (text > start) {
                collector.add(MarkdownBadges.region(lines.subList(start, text)));
            }
            collector.addAll(evaluation.inlines.paragraphs(lines.subList(text, end), scope));
        }
        nodes(block.children(), scope, collector);
    }

    void place(Node.Directive directive, String url, Scope scope, ElementCollector collector) {
        BlockType type = new BlockType("place", 1);
        Node.Block node =
                new Node.Block("place", type, directive.options(), List.of(), List.of(), directive.position());
        Instance block = instance(node, scope);
        collector.addAll(evaluation.captions.decorated(block, evaluation.placements.block(url, block)));
    }

    void block(Node.Block node, Scope scope, ElementCollector collector) {
        if (node.type().is("comment") || node.type().is("data")) {
            return;
        }
        Instance block =
                instance(node.type().is("title") || node.type().is("subtitle") ? capitalised(node) : node, scope);
        BlockType type = block.type();
        int levels = Math.max(0, Math.min(block.options().integer("nested", 0), Limits.LEVEL.most() + 1));
        levels += type.isListItem() ? type.level() : node.children().isEmpty() ? 0 : 1;
        evaluation.nest(levels, node.position(), () -> {
            if (type.isListItem()) {
                new ListItems(evaluation).add(block, collector);
            } else if (type.isRoot() || type.is("section")) {
                section(block, collector);
            } else if (type.isSemantic()) {
                new SemanticBlocks(evaluation).add(block, collector);
            } else {
                collector.addAll(evaluation.captions.decorated(block, elements(block)));
            }
        });
    }

    /** No specification has {@code =title}, but published modules do, and there is no doubt what they mean. */
    private Node.Block capitalised(Node.Block node) {
        String name = node.type().base().toUpperCase(Locale.ROOT);
        evaluation.warn(
                node.position(),
                DiagnosticCode.UNKNOWN_BLOCK,
                "unknown block " + node.name() + "; it is read as =" + name);
        return new Node.Block(name, BlockType.of(name), node.options(), node.lines(), node.children(), node.position());
    }

    /** Applies a block's defaults, and counts it. */
    Instance instance(Node.Block written, Scope outer) {
        Options options = outer.bindings().resolve(written.type(), written.options());
        long inherited = options.size() - written.options().size();
        if (inherited > ORDINARY_DEFAULTS) {
            evaluation.expand(inherited, written.position());
        }
        BlockType type = written.type();
        if (!written.options().layers().isEmpty() && (type.isBuiltIn() || type.is("place")) && !type.isRoot()) {
            BlockOptions.checkSpelling(written.options(), written.position(), evaluation);
        }
        if (!type.isBuiltIn()
                && options.has("like")
                && BlockType.of(options.text("like")).isBuiltIn()) {
            type = BlockType.of(options.text("like"));
            Limits.LEVEL.check(type.level(), written.position());
        }
        Node.Block node = options.flag("numbered", true) ? withoutNumberSign(written, type) : null;
        Counters.Use use = BlockType.isNumbered(written.name())
                ? Counters.Use.SHOWN
                : node != null || options.flag("numbered", false) ? Counters.Use.SHOWN_ALONE : Counters.Use.HIDDEN;
        boolean aliased = written.options().has("numalias");

        Counters counters = outer.counters();
        BlockType counter = options.text("counter").isEmpty() ? type : BlockType.of(options.text("counter"));
        Limits.LEVEL.check(counter.level(), written.position());
        if (options.flag("continued", false)) {
            counters.carryOn(counter);
        } else if (options.has("continued")) {
            counters.restartAt(counter, 1);
        }
        Enumeration number = counters.next(
                counter, aliased && use == Counters.Use.HIDDEN ? Counters.Use.SHOWN : use, outer.bindings()::rule);
        if (type.isListItem() || !(outer.is(Scope.Trait.IN_ITEM) || type.isRoot() || type.is("section"))) {
            counters.saw(type);
        }
        Instance block = new Instance(
                node != null ? node : written,
                type,
                options,
                outer.under(options),
                use == Counters.Use.HIDDEN ? null : number);
        if (options.has("numalias")) {
            evaluation.captions.nameNumber(block, number);
        }
        return block;
    }

    /** Returns the block without the {@code #} that numbers it, or null if it has none. */
    private static Node.@Nullable Block withoutNumberSign(Node.Block block, BlockType type) {
        Line first = block.lines().isEmpty() ? null : block.lines().get(0).after(0);
        if (first == null || !first.text().startsWith("#") || (first.text().length() > 1 && first.skipSpace(1) == 1)) {
            return null;
        }
        boolean isProse = type.isListItem() || type.is("head") || (type.is("para") && !block.isImplied());
        boolean onMarker = first.start().line() == block.position().line() && !block.isImplied();
        // A table's first column may be headed "#".
        boolean isCell =
                type.is("table") && (first.skipSpace(1) > 2 || first.text().startsWith("|", 2));
        if (!isProse && (!onMarker || isCell || type.is("citation"))) {
            return null;
        }
        List<Line> lines = new ArrayList<>(block.lines());
        lines.set(0, first.after(1));
        return block.withLines(Line.trimmed(lines));
    }

    private void section(Instance block, ElementCollector collector) {
        Scope scope = block.type().isRoot()
                ? block.scope().with(Scope.Trait.LEGACY, block.type().is("pod"))
                : block.scope().inner();
        if (block.type().isRoot() && block.node().options().has("lang")) {
            evaluation.metadata.offerLanguage(block.options().text("lang"));
        }
        if (Captions.decorates(block.options())) {
            ElementCollector own = new ElementCollector();
            content(block.node(), scope, own);
            collector.addAll(evaluation.captions.decorated(block, evaluation.captions.anchored(block, own.finish())));
        } else {
            content(block.node(), scope, collector);
        }
    }

    private List<Element> elements(Instance block) {
        Captions captions = evaluation.captions;
        return switch (block.type().base()) {
            case "head" -> List.of(captions.heading(block, evaluation.inlines.spans(block.lines(), block.scope())));
            case "para" -> captions.anchored(block, captions.numbered(block, content(block.node(), block.scope())));
            case "nested" ->
                captions.anchored(block, List.of(new Element.Nested(content(block.node(), block.scope()))));
            case "code" -> verbatim(block, Block.Code.Kind.CODE);
            case "input" -> verbatim(block, Block.Code.Kind.INPUT);
            case "output" -> verbatim(block, Block.Code.Kind.OUTPUT);
            case "table" -> captions.captioned(block, true, new Tables(evaluation, block).elements());
            case "formula" -> captions.captioned(block, false, formula(block));
            case "graphic" -> evaluation.placements.graphic(source(block).strip(), block);
            case "citation" -> {
                evaluation.citations.add(block);
                yield List.of();
            }
            case "cell" -> {
                evaluation.error(block.position(), DiagnosticCode.BAD_TABLE, "=cell is outside a procedural table");
                yield content(block.node(), block.scope());
            }
            default ->
                RAW_FORMATS.contains(block.type().base())
                        ? List.of(new Element.Region(
                                block.type().base(),
                                List.of(new Element.Data(source(block), block.position())),
                                block.position()))
                        : evaluation.extensionDispatch.block(block);
        };
    }

    private List<Element> verbatim(Instance block, Block.Code.Kind kind) {
        Options options = block.options();
        boolean isCode = kind == Block.Code.Kind.CODE;
        boolean highlighted = options.flag("lang", isCode) && options.flag("syntax-highlighting", true);
        String language =
                options.text("lang").isEmpty() ? "raku" : options.text("lang").toLowerCase(Locale.ROOT);
        List<Span> text = evaluation.inlines.verbatim(block.lines(), !isCode, block.scope());
        Element code = new Element.Verbatim(
                kind,
                highlighted ? language : Element.Verbatim.NO_LANGUAGE,
                text,
                BlockOptions.marks(options, block.position(), evaluation));
        return evaluation.captions.captioned(block, true, text.isEmpty() ? List.of() : List.of(code));
    }

    private List<Element> formula(Instance block) {
        List<Span> alt = evaluation.captions.option(block, "alt");
        return List.of(new Element.Centred(new Span.Formula(source(block).strip(), alt, block.position())));
    }

    static String source(Instance block) {
        return block.lines().stream().map(Line::text).collect(Collectors.joining("\n"));
    }
}
