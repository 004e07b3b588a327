package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.code.RakuFiles;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Markup;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.Block;
import dev.podbind.layout.Style;
import dev.podbind.layout.Width;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Brings in what {@code =place} and {@code P<>} name: a file, a generated list, or another part of the document. */
final class Placements {
    private static final Pattern PICTURE =
            Pattern.compile("(?i)\\S.*\\.(?:png|jpe?g|svg|gif|webp|bmp|tiff?|pdf(?:#page=\\S*)?)");
    private static final Pattern URL = Pattern.compile("(\\w{2,}+):(.*)", Pattern.DOTALL);

    private final Evaluation evaluation;
    private int generatedLists;
    private final Resources resources;
    private final Set<String> underWay = new HashSet<>();

    /** A URL in its parts. One without a scheme names a file. */
    private record Address(String scheme, String path) {
        static Address of(String url) {
            Matcher parts = URL.matcher(url);
            if (!parts.matches()) {
                return new Address("file", url);
            }
            String path = parts.group(2).strip();
            return new Address(
                    parts.group(1).toLowerCase(Locale.ROOT), path.startsWith("///") ? path.substring(2) : path);
        }

        /** {@code rakudoc:intro.pod} names a file, and {@code rakudoc:Tea::Pot} a module. */
        boolean isFile() {
            return scheme.equals("file")
                    || (scheme.endsWith("doc") && !Source.suffixOf(path).isEmpty());
        }
    }

    Placements(Evaluation evaluation, String file, Resources resources) {
        this.evaluation = evaluation;
        this.resources = resources;
        underWay.add("file:" + file);
    }

    static boolean isPicture(String url) {
        return PICTURE.matcher(url).matches();
    }

    List<Element> block(String url, Instance block) {
        if (isPicture(url) && !Excerpts.areAskedFor(block.options())) {
            return graphic(url, block);
        }
        Address address = Address.of(url);
        Supplier<List<Span>> alt = () -> evaluation.captions.option(block, "alt");
        List<Element> placed = content(url, block.options(), alt, block.position(), block.scope());
        if (address.scheme().equals("semantic")) {
            return placed;
        }
        Options options = block.options();
        boolean isCode = address.isFile() && placed.size() == 1 && placed.get(0) instanceof Element.Verbatim;
        if (!isCode || !options.has("caption")) {
            return evaluation.captions.headed(block, "", placed);
        }
        List<Element> listing = evaluation.captions.captioned(block.as("code"), true, placed);
        // By RakuDoc's own rule the caption is a heading, which it stays unless the author asks for listings.
        return Excerpts.areAskedFor(options) || options.has("id") || options.has("numalias")
                ? listing
                : List.of(new Element.Conditional(
                        Set.of(Element.Conditional.NUMBERED_CAPTIONS),
                        listing,
                        evaluation.captions.headed(block, "", placed),
                        false));
    }

    List<Element> inline(Markup.Code code, Scope scope) {
        Supplier<List<Span>> alt = () -> evaluation.inlines.fallback(code, scope);
        return isPicture(code.target())
                ? Elements.paragraph(picture(code.target(), alt.get(), code.position()))
                : content(code.target(), Options.NONE, alt, code.position(), scope);
    }

    List<Element> graphic(String url, Instance block) {
        List<Span> shown = picture(url, evaluation.captions.option(block, "alt"), block.position());
        List<Element> body = shown.size() == 1 && shown.get(0) instanceof Span.Picture picture
                ? List.of(new Element.Centred(
                        new Span.Picture(picture.reference(), picture.content(), picture.position(), width(block))))
                : Elements.paragraph(shown);
        return evaluation.captions.captioned(block.as("figure"), false, body);
    }

    private @Nullable Width width(Instance block) {
        String text = block.options().text("width");
        Width width = Width.parse(text).orElse(null);
        if (width == null && !text.isEmpty()) {
            evaluation.report(DiagnosticCode.BAD_OPTION
                    .warning(block.position(), ":width<" + text + "> is no width, so it is ignored")
                    .withHint("give a length in in, mm, cm, pt or px, or a share of the line such as 50%"));
        }
        return width;
    }

    List<Span> picture(String url, List<Span> alt, Position position) {
        Address address = Address.of(url);
        return address.isFile()
                ? List.of(new Span.Picture(address.path(), alt, position))
                : unavailable(url, whyNot(address), alt, position);
    }

    private List<Element> content(
            String url, Options options, Supplier<List<Span>> alt, Position position, Scope scope) {
        Address address = Address.of(url);
        String path = address.path();
        try {
            return switch (address.scheme()) {
                case "toc" -> counted(GeneratedLists.contents(path, evaluation.metadata, position), position);
                case "index" -> counted(GeneratedLists.index(path, evaluation.metadata), position);
                case "citation", "citations" -> counted(evaluation.citations.list(path, position), position);
                case "defn" -> definition(path, alt, position);
                case "semantic" -> semantic(path, options, position);
                default -> {
                    if (address.scheme().endsWith("doc") && !address.isFile()) {
                        Source module = ModuleFiles.named(path, position, resources);
                        evaluation.expand((long) module.text().length() + Limits.FILE_COST, position);
                        yield document(module, position, scope);
                    }
                    yield file(filePath(url), options, position, scope);
                }
            };
        } catch (Resources.Unavailable problem) {
            return Elements.paragraph(unavailable(url, String.valueOf(problem.getMessage()), alt.get(), position));
        }
    }

    /** Returns the path of a URL that names a file. */
    static String filePath(String url) throws Resources.Unavailable {
        Address address = Address.of(url);
        if (!address.isFile()) {
            throw new Resources.Unavailable(whyNot(address));
        }
        return address.path();
    }

    private static String whyNot(Address address) {
        return address.scheme().startsWith("http")
                ? "nothing is fetched from the network"
                : "only files and parts of this document can be placed";
    }

    private List<Span> unavailable(String url, String reason, List<Span> alt, Position position) {
        evaluation.warn(position, DiagnosticCode.PLACEMENT, "cannot place " + Span.oneLine(url) + ": " + reason);
        if (!alt.isEmpty()) {
            return alt;
        }
        boolean linkable = Set.of("http", "https", "man", "doc", "rakudoc")
                .contains(Address.of(url).scheme());
        return linkable
                ? LinkTargets.link(url, List.of(), position)
                : List.of(new Span.Styled(Style.CODE, List.of(new Span.Text(url, position))));
    }

    private List<Element> definition(String term, Supplier<List<Span>> alt, Position position) {
        Catalogue.Entry entry = evaluation.catalogue.definition(term);
        if (entry == null) {
            // Another chapter may define it. If none does, the link's text is shown.
            List<Span> text = alt.get();
            Span address = new Span.Styled(Style.CODE, List.of(new Span.Text("defn:" + term, position)));
            return Elements.paragraph(List.of(new Span.Link(
                    new Destination.PlacedDefinition(term), text.isEmpty() ? List.of(address) : text, position)));
        }
        evaluation.expand(size(entry.block()), position);
        return guarded(
                "defn:" + term,
                position,
                collector -> collector.addAll(
                        evaluation.blocks.content(entry.block(), entry.scope().elsewhere(true))));
    }

    /** Places all blocks of one name under one heading. */
    private List<Element> semantic(String name, Options options, Position position) throws Resources.Unavailable {
        List<Catalogue.Entry> entries = evaluation.catalogue.semantic(SemanticBlocks.key(name));
        if (entries.isEmpty()) {
            throw new Resources.Unavailable("this document has no such block");
        }
        List<Element> body = guarded("semantic:" + name, position, collector -> {
            for (Catalogue.Entry entry : entries) {
                evaluation.expand(size(entry.block()), position);
                Scope scope = entry.scope().elsewhere(!entry.options().flag("hidden", false));
                collector.addAll(evaluation.blocks.content(entry.block(), scope));
            }
        });
        Catalogue.Entry first = entries.get(0);
        BlockType type = first.block().type();
        Instance block = new Instance(first.block(), type, options.over(first.options()), first.scope(), null);
        return name.endsWith("TITLE") ? body : evaluation.captions.headed(block, type.base(), body);
    }

    private List<Element> file(String path, Options options, Position position, Scope scope)
            throws Resources.Unavailable {
        Source source = resources.text(path, position);
        evaluation.expand((long) source.text().length() + Limits.FILE_COST, position);
        String suffix = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        boolean excerpt = Excerpts.areAskedFor(options);
        if (evaluation.context.isDocument(path) && !excerpt) {
            evaluation.context.noteInclusion(source);
            return document(source, position, scope);
        }
        Span.Text text = excerpt
                ? Excerpts.of(source, options, position, evaluation::report)
                : new Span.Text(source.text().stripTrailing(), new Position(source.name(), 1, 1));
        if (text == null) {
            return List.of();
        }
        boolean isPlain = suffix.equals("txt") || path.lastIndexOf('.') <= path.lastIndexOf('/');
        if (isPlain && !excerpt && text.text().indexOf('\n') < 0) {
            return Elements.paragraph(List.of(text));
        }
        String language = !options.text("lang").isEmpty()
                ? options.text("lang").toLowerCase(Locale.ROOT)
                : isPlain ? Element.Verbatim.NO_LANGUAGE : RakuFiles.isRaku(suffix) ? "raku" : suffix;
        return List.of(new Element.Verbatim(
                Block.Code.Kind.CODE, language, List.of(text), BlockOptions.marks(options, position, evaluation)));
    }

    private List<Element> document(Source source, Position position, Scope scope) throws Resources.Unavailable {
        Dialect dialect = evaluation.context.dialectOf(source);
        // Only a file of Raku's own shares this one's aliases, counters and configuration.
        if (!SourceFacts.of(dialect).isRaku()) {
            return evaluation.context.place(source, position, evaluation::report);
        }
        SourceFile file = SourceFile.read(source, dialect, evaluation::report);
        if (file.nodes().isEmpty()
                && file.declarations().isEmpty()
                && file.usages().isEmpty()) {
            throw new Resources.Unavailable("it holds no documentation");
        }
        Scope placed = scope.with(Scope.Trait.PLACED, true);
        return guarded("file:" + source.name(), position, collector -> collector.addAll(evaluation.file(file, placed)));
    }

    private List<Element> guarded(String what, Position position, Consumer<ElementCollector> placement) {
        if (!underWay.add(what)) {
            evaluation.error(position, DiagnosticCode.CYCLE, "cannot place " + what + ": it places itself, in a cycle");
            return List.of();
        }
        Limits.NESTED_PLACEMENTS.check(underWay.size() - 1L, position);
        ElementCollector collector = new ElementCollector();
        evaluation.nest(1, position, () -> placement.accept(collector));
        underWay.remove(what);
        return collector.finish();
    }

    private static long size(Node.Block block) {
        long size = 1
                + block.lines().stream()
                        .mapToLong(line -> line.text().length() + 1)
                        .sum();
        for (Node child : block.children()) {
            size += child instanceof Node.Block inner ? size(inner) : 1;
        }
        return size;
    }

    /** Each list may be as long as the document, so their number is bounded. */
    private List<Element> counted(List<Element> lists, Position position) {
        generatedLists += lists.size();
        Limits.PLACED_LISTS.check(generatedLists, position);
        return lists;
    }
}
