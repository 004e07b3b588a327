package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.read.rakudoc.syntax.BlockParser;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Passage;
import dev.podbind.internal.read.source.Source;
import dev.podbind.internal.read.source.TypoHeuristics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The documentation of one file.
 *
 * @param declarations those to publish, in source order
 * @param usages the candidates of a script's {@code MAIN}
 * @param packages the names of all its packages, classes and the like, published or not
 * @param undocumented the public routines that have no comment
 */
public record SourceFile(
        String name,
        List<Node> nodes,
        List<Declaration> declarations,
        List<Declaration> usages,
        List<String> packages,
        List<Declaration> undocumented) {
    private static final Pattern AMBIENT = Pattern.compile("\\s*(?:#.*|use\\s+\\S.*;\\s*)?");

    public static SourceFile read(Source source, Dialect dialect, Consumer<Diagnostic> diagnostics) {
        List<Line> lines = Line.split(source);
        if (isDocumentation(source.name(), dialect)) {
            List<Node> nodes = new BlockParser(lines, diagnostics).all(true);
            return new SourceFile(source.name(), withoutAmbient(nodes), List.of(), List.of(), List.of(), List.of());
        }
        Passage code = new Passage(lines);
        boolean mayHoldProse = Set.of("pod", RakuFiles.POD6).contains(source.suffix());
        List<Lexeme> lexemes = new CodeLexer(code, lines, mayHoldProse, diagnostics).all();
        if (mayHoldProse) {
            nameStrayText(lexemes, code, lines, diagnostics);
        }
        return new DeclarationReader(new Lexemes(code, lexemes), diagnostics).read(source.name());
    }

    /** Returns the candidates of a module's {@code MAIN}, as a script that imports them has them. Its own page has its faults. */
    public static List<Declaration> usagesIn(Source module) {
        Consumer<Diagnostic> ignored = fault -> {};
        List<Line> lines = Line.split(module);
        Passage code = new Passage(lines);
        Lexemes lexemes = new Lexemes(code, new CodeLexer(code, lines, false, ignored).all());
        return new DeclarationReader(lexemes, ignored)
                .read(RakuFiles.stem(module.name()))
                .usages();
    }

    /** Warns once between two blocks. Outside them a {@code .pod6} file is code, which people forget. */
    private static void nameStrayText(
            List<Lexeme> lexemes, Passage code, List<Line> lines, Consumer<Diagnostic> diagnostics) {
        boolean named = false;
        int last = -1;
        for (Lexeme lexeme : lexemes) {
            int index = code.lineIndex(lexeme.start());
            if (!lexeme.nodes().isEmpty()) {
                named = false;
            } else if (!named
                    && index > last
                    && lines.get(index).indent() == 0
                    && TypoHeuristics.isProse(lines.get(index).text())) {
                named = true;
                diagnostics.accept(DiagnosticCode.STRAY_TEXT
                        .warning(lines.get(index).start(), "this text stands outside every block, so it is left out")
                        .withHint("put the document between =begin pod and =end pod, or name the file .rakudoc"));
            }
            last = index;
        }
    }

    private static boolean isDocumentation(String name, Dialect dialect) {
        boolean plain = name.equals(Source.STANDARD_INPUT)
                || name.toLowerCase(Locale.ROOT).endsWith(".txt");
        return Source.suffixOf(name).equals(RakuFiles.RAKUDOC) || (plain && dialect == Dialect.RAKUDOC);
    }

    /** Drops comments and pragmas, such as an editor's mode line, from around an explicit rakudoc block. */
    private static List<Node> withoutAmbient(List<Node> nodes) {
        if (nodes.stream()
                .noneMatch(
                        node -> node instanceof Node.Block block && block.type().isRoot())) {
            return nodes;
        }
        return nodes.stream().filter(node -> !isAmbient(node)).toList();
    }

    private static boolean isAmbient(Node node) {
        return node instanceof Node.Block block
                && block.type().equals(BlockType.PARA)
                && block.children().isEmpty()
                && block.lines().stream()
                        .allMatch(line -> AMBIENT.matcher(line.text()).matches());
    }
}
