package dev.podbind.internal.run;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.NameLine;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.plan.Plan;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.source.Spelling;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Warns of links to modules that the project would have to hold itself, and does not. */
final class NamespaceCheck {
    private NamespaceCheck() {}

    static void run(Plan plan, @Nullable Project project, Consumer<Diagnostic> diagnostics) {
        if (project == null || project.mainModule().isEmpty()) {
            return;
        }
        Set<String> known = new TreeSet<>();
        for (Input input : plan.inputs()) {
            Document document = input.parsed().document();
            NameLine line = NameLine.of(document.body());
            known.add(input.page().name());
            known.add(Span.oneLine(Span.plain(document.title())));
            known.addAll(line == null ? List.of() : line.each());
            known.addAll(document.facts().packages());
        }
        for (Input input : plan.inputs()) {
            input.parsed().document().forEachSpan(span -> {
                if (span instanceof Span.Link link
                        && link.destination() instanceof Destination.Page page
                        && page.name().startsWith(project.mainModule() + "::")
                        && !known.contains(page.name())) {
                    String meant = Spelling.nearest(page.name(), known);
                    diagnostics.accept(DiagnosticCode.BROKEN_LINK
                            .warning(link.position(), "this project has no page " + page.name())
                            .withHint(meant == null ? "" : "did you mean " + meant + "?"));
                }
            });
        }
    }
}
