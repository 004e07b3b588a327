package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.source.Reader;
import java.util.List;

/** Carries out the {@code podbind place} directives of one file in another dialect, as RakuDoc's {@code =place}. */
public final class ForeignDirectives {
    private final String file;
    private final Evaluation evaluation;
    private final Scope scope = Scope.outermost(false);

    public ForeignDirectives(String file, Reader.Context context) {
        this.file = file;
        this.evaluation = new Evaluation(file, context, new Catalogue());
    }

    /** Takes the text after the word "podbind", on one line or several. */
    public List<Element> run(String text, Position position) {
        String line = text.strip().replace('\n', ' ');
        if (!line.matches("(?s)place\\s+\\S.*")) {
            evaluation.report(DiagnosticCode.BAD_DIRECTIVE
                    .warning(position, "podbind has no such directive, so it is ignored")
                    .withHint("write it as: podbind place file:NAME :caption<...>"));
            return List.of();
        }
        return evaluation.blocks.parse(List.of(new Line("=" + line, position)), false, scope);
    }

    /** Reports the faults, and returns the file's body with what its directives leave for the whole book to settle. */
    public List<Element> finish(List<Element> body, boolean placed) {
        List<Element> whole = Elements.joined(body, evaluation.catalogue.numberAliases());
        whole = !placed
                ? evaluation.citations.appendedTo(whole, Position.of(file))
                : new TreeRewriter() {
                    @Override
                    public void placedReferences(Element.PlacedReferences list) {
                        evaluation.warn(
                                list.position(),
                                DiagnosticCode.PLACEMENT,
                                "a placed file that is not RakuDoc cannot list references");
                    }
                }.elements(whole);
        evaluation.reportTo(evaluation.context.diagnostics());
        return whole;
    }
}
