package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.document.ApiName;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.read.rakudoc.code.Declaration;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Reads a file's documentation, and publishes its declarations: among its blocks if they alternate, else as one section. */
final class ApiReference {
    static final String TITLE = "API reference";

    /** A declaration that stands before the element at {@code index} of the documentation. */
    private record Entry(int index, Declaration declaration, List<Element> description) {}

    private final Evaluation evaluation;
    private final Scope scope;

    ApiReference(Evaluation evaluation, Scope scope) {
        this.evaluation = evaluation;
        this.scope = scope;
    }

    List<Element> read(SourceFile file) {
        ElementCollector collector = new ElementCollector();
        List<Node> nodes = file.nodes();
        if (file.declarations().isEmpty()) {
            evaluation.blocks.nodes(nodes, scope, collector);
            return collector.finish();
        }
        List<Entry> entries = new ArrayList<>();
        int next = 0;
        for (Map.Entry<Declaration, List<Declaration>> each :
                withCandidates(file.declarations()).entrySet()) {
            Declaration declaration = each.getKey();
            int from = next;
            while (next < nodes.size()
                    && nodes.get(next).position().line()
                            <= declaration.position().line()) {
                next++;
            }
            evaluation.blocks.nodes(nodes.subList(from, next), scope, collector);
            List<Element> description = new ApiEntries(evaluation, scope).describe(declaration, each.getValue());
            entries.add(new Entry(collector.finish().size(), declaration, description));
        }
        evaluation.blocks.nodes(nodes.subList(next, nodes.size()), scope, collector);
        return merged(collector.finish(), entries);
    }

    /** Returns the declarations that get an entry, each with the candidates of its multi that have no comment or the same. */
    private static Map<Declaration, List<Declaration>> withCandidates(List<Declaration> declarations) {
        Map<Object, Declaration> documented = new HashMap<>();
        for (Declaration each : declarations) {
            if (each.isDocumented()) {
                documented.putIfAbsent(each.family(), each);
            }
        }
        Map<Declaration, List<Declaration>> entries = new TreeMap<>(
                Comparator.comparingInt((Declaration each) -> each.position().line())
                        .thenComparingInt(each -> each.position().column()));
        for (Declaration each : declarations) {
            Declaration earlier = documented.get(each.family());
            if (each.isPackage() || (each.isDocumented() && (earlier == null || !repeats(each, earlier)))) {
                documented.put(each.family(), each);
            }
            entries.computeIfAbsent(documented.getOrDefault(each.family(), each), unused -> new ArrayList<>())
                    .add(each);
        }
        return entries;
    }

    private static boolean repeats(Declaration candidate, Declaration earlier) {
        return candidate.parameters().stream().noneMatch(Declaration::isDocumented)
                && candidate.documentation().stream()
                        .map(Line::text)
                        .toList()
                        .equals(earlier.documentation().stream().map(Line::text).toList());
    }

    private List<Element> merged(List<Element> text, List<Entry> entries) {
        int first = entries.get(0).index();
        int last = entries.get(entries.size() - 1).index();
        int closing = Sections.closingStart(text);
        int name = Sections.find(text, "NAME");
        boolean underOwnName = first > 0
                && Sections.isNamed(
                        text.get(first - 1), entries.get(0).declaration().name());
        if (first > closing || (first == text.size() && !underOwnName && !introducesApi(text, first))) {
            // The code follows a whole document. It goes before the closing sections, with any prose among it.
            List<Element> reordered = new ArrayList<>(text);
            Collections.rotate(reordered.subList(closing, text.size()), closing - first);
            return outline(reordered, moved(entries, index -> index - first + closing), true);
        }
        boolean ownProse = last < text.size() && !(text.get(last) instanceof Element.Heading);
        boolean opensChapter =
                entries.size() == 1 && entries.get(0).declaration().isPackage();
        if (last == 0 && (name >= 0 || !evaluation.metadata.title().isEmpty() || !(ownProse || opensChapter))) {
            // Code that stands wholly before the documentation says nothing of where it belongs in it.
            return outline(text, moved(entries, index -> closing), true);
        }
        // NAME must stay the first section, so what comes before it joins the next declaration.
        int resume = entries.stream()
                .mapToInt(Entry::index)
                .filter(index -> index > name)
                .findFirst()
                .orElse(closing);
        return outline(text, moved(entries, index -> index > name ? index : resume), false);
    }

    /** Whether the last heading before {@code index} is one that declarations may stand under, such as "Methods". */
    private static boolean introducesApi(List<Element> text, int index) {
        for (int i = index - 1; i >= 0; i--) {
            if (text.get(i) instanceof Element.Heading heading) {
                String title = Sections.title(heading).toLowerCase(Locale.ROOT);
                return !ApiName.inHeading(Sections.title(heading)).isEmpty()
                        || Stream.of(
                                        "method",
                                        "routine",
                                        "function",
                                        "attribute",
                                        "classes",
                                        "export",
                                        "interface",
                                        "api",
                                        "subs")
                                .anyMatch(title::contains);
            }
        }
        return false;
    }

    private static List<Entry> moved(List<Entry> entries, IntUnaryOperator move) {
        return entries.stream()
                .map(entry -> new Entry(move.applyAsInt(entry.index()), entry.declaration(), entry.description()))
                .toList();
    }

    private static List<Element> outline(List<Element> text, List<Entry> entries, boolean titled) {
        ApiOutline outline = new ApiOutline();
        Element.Heading title =
                Sections.heading(TITLE, text, entries.get(0).declaration().position());
        boolean needsTitle = titled;
        int at = 0;
        for (Entry entry : entries) {
            for (; at < entry.index(); at++) {
                Element element = text.get(at);
                outline.add(element);
                if (!titled && element instanceof Element.Heading heading) {
                    needsTitle = Sections.isClosing(heading)
                            || Sections.isNamed(heading, "NAME")
                            || Sections.isNamed(heading, "SYNOPSIS");
                }
            }
            if (needsTitle) {
                // A node of its own each time, since one that is shown twice is listed once.
                outline.add(new Element.Heading(title.level(), title.text()));
                needsTitle = false;
            }
            outline.add(entry.declaration(), entry.description());
        }
        text.subList(at, text.size()).forEach(outline::add);
        return outline.finish();
    }
}
