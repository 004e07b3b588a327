package dev.podbind.internal.plan;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.NameLine;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.options.PathIndex;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.read.ParsedFile;
import dev.podbind.layout.Matter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Orders documents as a Markdown file among them lists them: mdBook's {@code SUMMARY.md}, or an index or README. */
final class ListedOrder {
    private static final Set<String> INDEXES = Set.of("index", "readme", "toc", "contents");

    private final ParsedFile list;
    private final boolean summary;
    private final PathIndex<ParsedFile> documents = new PathIndex<>();
    private final Set<String> seen = new HashSet<>();
    private final List<PlannedChapter> plan = new ArrayList<>();

    private ListedOrder(ParsedFile list, List<ParsedFile> all) {
        this.list = list;
        this.summary = MarkdownFiles.isSummary(list.file());
        all.stream().filter(this::covers).forEach(document -> documents.add(document.name(), document));
        seen.add(list.name());
        readList();
    }

    /** Returns null if no file lists half of the documents in and under its folder. The plan is sorted by matter. */
    static @Nullable List<PlannedChapter> of(List<ParsedFile> documents, Consumer<Diagnostic> diagnostics) {
        ListedOrder best = null;
        for (ParsedFile file : documents) {
            if (MarkdownFiles.isSummary(file.file())
                    || (MarkdownFiles.isMarkdown(file.name()) && INDEXES.contains(MarkdownFiles.stem(file.file())))) {
                ListedOrder order = new ListedOrder(file, documents);
                long covered = documents.stream().filter(order::covers).count() - 1;
                boolean lists = order.summary
                        ? !order.plan.isEmpty()
                        : order.plan.size() > 1 && 2L * order.plan.size() >= covered;
                best = lists && (best == null || order.plan.size() > best.plan.size()) ? order : best;
            }
        }
        return best == null ? null : best.withTheRest(documents, diagnostics);
    }

    private boolean covers(ParsedFile document) {
        return document.file()
                .toAbsolutePath()
                .startsWith(list.file().toAbsolutePath().resolveSibling(""));
    }

    /** The top headings are parts. In a summary, links outside any list come before or after the numbered chapters. */
    private void readList() {
        String part = "";
        boolean begun = false;
        for (Element element : list.document().body()) {
            if (element instanceof Element.Heading heading && (summary || heading.level() == 1)) {
                part = Span.oneLine(Span.plain(heading.text()));
            } else if (summary || element instanceof Element.Items || element instanceof Element.Grid) {
                boolean numbered = !summary || element instanceof Element.Items;
                begun |= numbered;
                add(element, numbered ? part : "", numbered ? Matter.BODY : begun ? Matter.BACK : Matter.FRONT);
            }
        }
        if (plan.stream()
                        .map(PlannedChapter::part)
                        .filter(title -> !title.isEmpty())
                        .distinct()
                        .count()
                < (summary ? 1 : 2)) {
            plan.replaceAll(chapter -> new PlannedChapter(chapter.document(), "", chapter.matter()));
        }
    }

    private void add(Element element, String part, Matter matter) {
        list.document().withBody(List.of(element)).forEachSpan(span -> {
            if (span instanceof Span.Link link && link.destination() instanceof Destination.Location location) {
                ParsedFile file = documents.location(location.path(), link.position());
                if (file != null && seen.add(file.name())) {
                    plan.add(new PlannedChapter(titled(file, link), part, matter));
                }
            }
        });
    }

    private static ParsedFile titled(ParsedFile file, Span.Link link) {
        Document document = file.document();
        boolean untitled = document.title().isEmpty() && !document.isEmpty() && NameLine.of(document.body()) == null;
        return untitled
                ? file.withDocument(document.withText(link.content(), document.subtitle(), document.body()))
                : file;
    }

    /** A document that an index leaves out follows the last of its folder. One that a summary leaves out is a draft. */
    private List<PlannedChapter> withTheRest(List<ParsedFile> all, Consumer<Diagnostic> diagnostics) {
        if (!summary) {
            plan.add(0, new PlannedChapter(list, ""));
        }
        for (ParsedFile file :
                all.stream().filter(one -> !seen.contains(one.name())).toList()) {
            if (!summary || !covers(file)) {
                int after = plan.size();
                for (int i = 0; i < plan.size(); i++) {
                    after = plan.get(i)
                                    .document()
                                    .file()
                                    .resolveSibling("")
                                    .equals(file.file().resolveSibling(""))
                            ? i + 1
                            : after;
                }
                plan.add(after, new PlannedChapter(file, plan.get(after - 1).part()));
            } else if (!MarkdownFiles.isNote(file.file(), true)) {
                diagnostics.accept(DiagnosticCode.NO_DOCUMENTATION
                        .warning(Position.of(file.name()), "SUMMARY.md does not list this file, so it is skipped")
                        .withHint("to publish it, list it there"));
            }
        }
        warnOfMissing(diagnostics);
        plan.sort(Comparator.comparing(PlannedChapter::matter));
        return plan;
    }

    /** A summary is no chapter, so nothing else checks its links. */
    private void warnOfMissing(Consumer<Diagnostic> diagnostics) {
        list.document().forEachSpan(span -> {
            if (summary
                    && span instanceof Span.Link link
                    && link.destination() instanceof Destination.Location location
                    && documents.location(location.path(), link.position()) == null) {
                diagnostics.accept(
                        DiagnosticCode.BROKEN_LINK.warning(link.position(), "there is no chapter " + location.path()));
            }
        });
    }
}
