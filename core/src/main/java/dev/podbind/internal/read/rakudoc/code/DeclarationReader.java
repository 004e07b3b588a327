package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.read.rakudoc.code.Declaration.Trait;
import dev.podbind.internal.read.rakudoc.code.Lexeme.Kind;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file's declarations, and attaches declarator comments to them as Rakudo does: {@code #|} to the next
 * declaration or block, and {@code #=} to the parameter or attribute before it, or else to the first declaration on the
 * last line that has any.
 */
final class DeclarationReader {
    /** A declaration or an anonymous block, whose body ends at the lexeme {@code end}. */
    private record Open(Declaration declaration, int end) {}

    private final Lexemes lexemes;
    private final Consumer<Diagnostic> diagnostics;
    private final List<Node> nodes = new ArrayList<>();
    private final CodeAliases aliases;
    private final List<Declaration> declarations = new ArrayList<>();
    private final Set<String> exportedByHand = new HashSet<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Line> leading = new ArrayList<>();
    private @Nullable Declaration last;
    private int exportEnd;

    DeclarationReader(Lexemes lexemes, Consumer<Diagnostic> diagnostics) {
        this.lexemes = lexemes;
        this.diagnostics = diagnostics;
        aliases = new CodeAliases(lexemes, nodes);
    }

    SourceFile read(String name) {
        boolean atStatement = true;
        int at = 0;
        while (at < lexemes.size()) {
            if (!lexemes.get(at).isCode()) {
                documentation(at++);
                continue;
            }
            Header header = atStatement || lexemes.is(at - 1, Kind.LEADING) ? Header.at(lexemes, at) : null;
            aliases.quote(at, header);
            if (header != null) {
                at = declare(header);
                atStatement = true;
                continue;
            }
            close(at);
            if (atStatement && lexemes.text(at).equals("also")) {
                also(at);
            } else if (startsAnonymousBlock(at)) {
                Declaration block = new Declaration("block", "", lexemes.position(at), null);
                block.add(Trait.LOCAL);
                begin(block);
                // Blocks past the limit are inside one that is local already.
                if (open.size() < Limits.NESTED_BLOCKS.most() / 2) {
                    open.push(new Open(block, lexemes.closer(at)));
                }
            }
            atStatement = lexemes.isSign(at, ";{}") || lexemes.isBody(at);
            at++;
        }
        dropLeading();
        return sourceFile(name);
    }

    private SourceFile sourceFile(String name) {
        Visibility visibility = new Visibility(declarations, exportedByHand);
        List<Declaration> published = visibility.published();
        List<Declaration> usages = new ArrayList<>();
        if (!Set.of("rakumod", "pm6", "pm").contains(Source.suffixOf(name))) {
            published.removeIf(Declaration::isMain);
            for (Declaration each : declarations) {
                boolean shown = !each.is(Trait.HIDDEN_FROM_USAGE) && (!each.is(Trait.PROTO) || each.isDocumented());
                if (each.isMain() && !each.is(Trait.LOCAL) && shown) {
                    usages.add(each);
                }
            }
        }
        List<String> packages = declarations.stream()
                .filter(Declaration::isPackage)
                .map(Declaration::name)
                .toList();
        return new SourceFile(name, nodes, published, usages, packages, visibility.undocumented());
    }

    /** A brace that follows a term without a space is a subscript. */
    private boolean startsAnonymousBlock(int at) {
        return lexemes.isSign(at, "{")
                && (open.isEmpty() || open.element().end() != lexemes.closer(at))
                && (at == 0 || lexemes.followsSpace(at) || lexemes.isSign(at - 1, "(,;{"));
    }

    private void close(int at) {
        while (!open.isEmpty() && open.element().end() <= at) {
            Declaration closed = open.pop().declaration();
            // Rakudo would hand these comments to the next routine, or to a block in the body. No author means that.
            if (!closed.isPackage()) {
                dropLeading();
            }
            if (last == null || last.is(Trait.LOCAL)) {
                last = closed;
            }
        }
    }

    private void documentation(int index) {
        Lexeme lexeme = lexemes.get(index);
        if (lexeme.kind() == Kind.LEADING) {
            leading.addAll(lexemes.comment(index));
        } else if (lexeme.kind() == Kind.TRAILING && last != null) {
            last.addTrailing(lexemes.comment(index));
        } else if (lexeme.kind() == Kind.TRAILING) {
            warnOfStray(lexemes.comment(index), "#= follows");
        }
        for (Node node : lexeme.nodes()) {
            if (node instanceof Node.Alias alias && alias.lines().isEmpty()) {
                aliases.await(alias);
            } else {
                nodes.add(node);
            }
        }
    }

    private int declare(Header header) {
        Declaration around = open.isEmpty() ? null : open.element().declaration();
        Declaration declaration =
                new Declaration(header.kind(), header.name(), lexemes.position(header.start()), innermostPackage());
        declaration.setSignature(header.signature());
        header.traits().forEach(declaration::add);
        if (around != null && (!around.isPackage() || around.is(Trait.LOCAL))) {
            declaration.add(Trait.LOCAL);
        }
        // A stub only announces a class that is declared further down.
        if (!header.isStub() || !leading.isEmpty()) {
            declarations.add(declaration);
        }
        begin(declaration);
        parameters(header, declaration);
        if (header.assignment() >= 0) {
            // A comment inside its value is on an anonymous routine or block there.
            leading.clear();
        }
        boolean toEndOfFile = lexemes.text(header.start()).equals("unit");
        if (toEndOfFile || lexemes.isSign(header.end(), "{")) {
            int end = toEndOfFile ? lexemes.size() : lexemes.closer(header.end());
            open.push(new Open(declaration, end));
            Limits.NESTED_BLOCKS.check(open.size(), declaration.position());
            if (header.kind().equals("sub") && header.name().equals("EXPORT")) {
                noteExports(header.end(), end);
            }
        }
        aliases.declare(header, declaration.position());
        return header.end();
    }

    private void parameters(Header header, Declaration routine) {
        List<Integer> starts = header.parameterStarts();
        int next = 0;
        for (int i = header.start(); i < header.end(); i++) {
            if (!lexemes.get(i).isCode()) {
                documentation(i);
            } else if (next < starts.size() && i == starts.get(next)) {
                if (++next < starts.size() && !lexemes.isReturnArrow(i)) {
                    String code = lexemes.code(i, starts.get(next));
                    String bare = code.endsWith(",") ? code.substring(0, code.length() - 1) : code;
                    Declaration parameter = new Declaration("parameter", bare, lexemes.position(i), null);
                    parameter.setArgument(routine.isMain() ? Argument.read(lexemes, i, starts.get(next)) : null);
                    if (routine.is(Trait.LOCAL)) {
                        parameter.add(Trait.LOCAL);
                    }
                    routine.parameters().add(parameter);
                    begin(parameter);
                    last = parameter;
                } else if (next == starts.size() && next > 1) {
                    last = routine;
                }
            }
        }
    }

    private void noteExports(int from, int to) {
        for (int i = Math.max(from, exportEnd); i < to; i++) {
            String text = lexemes.text(i);
            if (lexemes.is(i, Kind.VARIABLE) || lexemes.is(i, Kind.WORD)) {
                exportedByHand.add(text.startsWith("&") ? text.substring(1) : text);
            }
        }
        exportEnd = Math.max(exportEnd, to);
    }

    private void also(int at) {
        Declaration owner = innermostPackage();
        String trait = lexemes.text(at + 1);
        if (owner == null || !(trait.equals("is") || trait.equals("does"))) {
            return;
        }
        int end = at + 1;
        while (end < lexemes.size() && !lexemes.isSign(end, ";{}")) {
            end = lexemes.closer(end) + 1;
        }
        owner.addParent(lexemes.code(at + 1, end));
        if (trait.equals("is") && lexemes.text(at + 2).equals("export")) {
            owner.add(Trait.EXPORTED);
        }
    }

    private @Nullable Declaration innermostPackage() {
        for (Open each : open) {
            if (each.declaration().isPackage()) {
                return each.declaration();
            }
        }
        return null;
    }

    private void begin(Declaration declaration) {
        declaration.addLeading(leading);
        leading.clear();
        if (last == null
                || last.position().line() < declaration.position().line()
                || declaration.kind().equals("attribute")) {
            last = declaration;
        }
    }

    private void dropLeading() {
        warnOfStray(leading, "#| precedes");
        leading.clear();
    }

    private void warnOfStray(List<Line> comment, String what) {
        List<Line> text = Line.trimmed(comment);
        if (!text.isEmpty()) {
            diagnostics.accept(DiagnosticCode.STRAY_DECLARATOR.warning(
                    text.get(0).after(0).start(), "this " + what + " no declaration, and is not published"));
        }
    }
}
