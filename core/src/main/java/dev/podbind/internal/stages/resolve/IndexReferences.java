package dev.podbind.internal.stages.resolve;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.text.language.IndexSorter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Warns of a "see" or "see also" that leads to no entry of its index. */
final class IndexReferences {
    private IndexReferences() {}

    static void check(List<ResolvedChapter> chapters, GeneratedParts generated, Consumer<Diagnostic> diagnostics) {
        List<Span.IndexEntry> entries = new ArrayList<>();
        boolean refers = false;
        for (ResolvedChapter chapter : chapters) {
            for (Places.Indexed indexed : generated.index() || chapter.places().placesIndex()
                    ? chapter.places().indexed()
                    : List.<Places.Indexed>of()) {
                entries.add(indexed.entry());
                refers |= indexed.id().isEmpty();
            }
        }
        if (!refers) {
            return;
        }
        Set<String> names = new HashSet<>();
        for (Span.IndexEntry entry : entries) {
            for (int end = 1; end <= entry.terms().size(); end++) {
                names.add(IndexSorter.folded(String.join(", ", entry.terms().subList(0, end))));
            }
        }
        for (Span.IndexEntry entry : entries) {
            String target = Span.oneLine(Span.plain(entry.details().see()));
            if (!target.isEmpty() && !names.contains(IndexSorter.folded(target))) {
                diagnostics.accept(DiagnosticCode.BROKEN_LINK.warning(
                        entry.position(), "the index has no entry \"" + target + "\" to see"));
            }
        }
    }
}
