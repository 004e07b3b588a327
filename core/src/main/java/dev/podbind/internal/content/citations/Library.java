package dev.podbind.internal.content.citations;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLType;
import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.content.citations.data.Work;
import dev.podbind.internal.document.Span;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** The works of a whole book. A chapter's own data comes first for it, so two chapters may use one identifier. */
final class Library {
    private final Map<String, Work> byId = new HashMap<>();
    private final Map<String, Work> missing = new HashMap<>();
    private final Set<CSLItemData> cited = new LinkedHashSet<>();
    private final List<CitingChapter> chapters;

    Library(List<CitingChapter> chapters, Consumer<Diagnostic> diagnostics) {
        this.chapters = chapters;
        chapters.forEach(chapter -> chapter.works.forEach(byId::putIfAbsent));
        int count = 0;
        for (CitingChapter chapter : chapters) {
            for (Span.Citation marker : chapter.markers) {
                count += marker.cites().size();
                Limits.CITES.check(count, marker.position());
                for (Span.Citation.Cite cite : marker.cites()) {
                    if (!byId.containsKey(cite.id())) {
                        diagnostics.accept(DiagnosticCode.UNKNOWN_CITATION.warning(
                                marker.position(), "no citation data has the identifier \"" + cite.id() + "\""));
                        missing.putIfAbsent(cite.id(), placeholder(cite.id(), marker.position()));
                    }
                    cited.add(find(cite.id(), chapter).item());
                }
            }
        }
    }

    /** The entry that the specification prescribes for an identifier without data. */
    private Work placeholder(String id, Position position) {
        CSLItemData item = new CSLItemDataBuilder()
                .id(id)
                .type(CSLType.ARTICLE)
                .title("NO SUCH CITATION ID: " + id)
                .author("Reference", "Unknown")
                .containerTitle("Did you misspell " + id + "?")
                .issued(missing.size() + 1)
                .build();
        return new Work(item, position, List.of());
    }

    Work find(String id, CitingChapter from) {
        return Objects.requireNonNull(from.works.getOrDefault(id, byId.getOrDefault(id, missing.get(id))));
    }

    /** Returns all that any chapter cites, in the order of first citation. */
    Set<CSLItemData> cited() {
        return cited;
    }

    /** Returns the works that these chapters may list: their own and those of files with only data, or else all. */
    List<Work> offeredTo(List<CitingChapter> group) {
        boolean bookWide = group.stream().allMatch(chapter -> chapter.markers.isEmpty() && chapter.works.isEmpty());
        return chapters.stream()
                .filter(chapter -> bookWide || chapter.holdsOnlyData() || group.contains(chapter))
                .flatMap(chapter -> chapter.works.values().stream())
                .toList();
    }
}
