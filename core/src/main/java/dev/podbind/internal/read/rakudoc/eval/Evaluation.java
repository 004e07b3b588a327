package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Resources;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One reading of a document, and the state that its steps share. */
public final class Evaluation {
    // What any expansion costs, so that many empty ones reach the limit too.
    private static final int EXPANSION_OVERHEAD = 40;

    final Catalogue catalogue;
    final DocumentMetadata metadata = new DocumentMetadata();
    final Blocks blocks = new Blocks(this);
    final Inlines inlines = new Inlines(this);
    final Captions captions = new Captions(this);
    final ExtensionDispatch extensionDispatch = new ExtensionDispatch(this);
    final Aliases aliases = new Aliases(this);
    final CitationBlocks citations = new CitationBlocks(this);
    final Placements placements;
    final Reader.Context context;
    final Resources resources;

    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private long expanded;
    private int depth;

    Evaluation(String file, Reader.Context context, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.context = context;
        this.resources = context.resources();
        placements = new Placements(this, file, resources);
    }

    /** Reads a document, with the module beside it if it has one: twice, if it refers to something that it defines later. */
    public static Document of(
            SourceFile file,
            @Nullable SourceFile module,
            Dialect dialect,
            Reader.Context context,
            Consumer<Diagnostic> diagnostics) {
        Evaluation evaluation = new Evaluation(file.name(), context, new Catalogue());
        try {
            Document document = evaluation.run(file, module, dialect);
            if (!evaluation.catalogue.hasForwardReferences()) {
                return document;
            }
            evaluation = new Evaluation(file.name(), context, evaluation.catalogue);
            return evaluation.run(file, module, dialect);
        } finally {
            evaluation.reportTo(diagnostics);
        }
    }

    private Document run(SourceFile file, @Nullable SourceFile module, Dialect dialect) {
        Scope scope = Scope.outermost(dialect == Dialect.POD6);
        Position start = Position.of(file.name());
        List<Element> body = file(file, scope);
        if (module != null) {
            List<Element> own = new ApiReference(this, scope.with(Scope.Trait.PLACED, !body.isEmpty())).read(module);
            body = ScriptUsage.added(this, scope, module, ModuleFiles.joined(body, own, start));
        }
        body = Elements.joined(body, catalogue.numberAliases());
        return metadata.document(dialect, citations.appendedTo(ApiIndex.marked(body, metadata.title(), start), start));
    }

    /** Returns all that a file documents. */
    List<Element> file(SourceFile file, Scope scope) {
        return ScriptUsage.added(this, scope, file, new ApiReference(this, scope).read(file));
    }

    void reportTo(Consumer<Diagnostic> diagnostics) {
        found.forEach(diagnostics);
    }

    void report(Diagnostic diagnostic) {
        found.add(diagnostic);
    }

    void warn(Position position, DiagnosticCode code, String message) {
        report(code.warning(position, message));
    }

    void error(Position position, DiagnosticCode code, String message) {
        report(code.error(position, message));
    }

    /** Counts text that an alias, a placement or an extension adds. */
    void expand(long characters, Position position) {
        expanded += characters + EXPANSION_OVERHEAD;
        Limits.EXPANSION.check(expanded, position);
    }

    /** Runs a step that stands {@code levels} deeper in the document. */
    void nest(int levels, Position position, Runnable step) {
        depth += levels;
        Limits.NESTED_BLOCKS.check(depth, position);
        step.run();
        depth -= levels;
    }
}
