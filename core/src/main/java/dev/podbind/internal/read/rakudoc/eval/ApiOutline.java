package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.document.ApiName;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.code.Declaration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays declarations out among a file's own headings: each under the heading that it follows, or under its class. */
final class ApiOutline {
    /**
     * A heading that is still open.
     *
     * @param declaration null if the author wrote the heading
     * @param names what the author's heading declares
     */
    private record Open(int level, @Nullable Declaration declaration, List<ApiName> names) {
        boolean isRoutine() {
            return !names.isEmpty() && !names.get(0).isPackage();
        }
    }

    /** A heading, or a declaration, with the text up to the next. */
    private final List<List<Element>> passages = new ArrayList<>();

    /** Where the multis of the current section stand, so that later candidates join them. */
    private final Map<Object, List<Element>> multis = new HashMap<>();

    /** Likewise, the author's own headings on routines, by the routine's name. */
    private final Map<String, List<Element>> headed = new HashMap<>();

    private final Deque<Open> open = new ArrayDeque<>();
    private List<Element> passage = new ArrayList<>();
    private String lastTitle = "";

    ApiOutline() {
        passages.add(passage);
    }

    void add(Element element) {
        if (element instanceof Element.Heading heading) {
            lastTitle = Sections.title(heading);
            Open opened = new Open(heading.level(), null, ApiName.inHeading(lastTitle));
            if (!opened.isRoutine()) {
                multis.clear();
                headed.clear();
            }
            start(opened);
            if (opened.isRoutine()) {
                headed.putIfAbsent(opened.names().get(0).name(), passage);
            }
        }
        passage.add(element);
    }

    void add(Declaration declaration, List<Element> description) {
        if (declaration.isPackage()) {
            headed.clear();
        }
        List<Element> earlier = multis.getOrDefault(declaration.family(), headed.get(declaration.name()));
        if (earlier != null) {
            passage = earlier;
        } else if (!isAnnounced(declaration)) {
            int level = level(declaration);
            start(new Open(level, declaration, List.of()));
            passage.add(ApiEntries.heading(declaration, level));
        }
        if (!declaration.isPackage()) {
            multis.put(declaration.family(), passage);
        }
        // The author may have written out the signature already.
        boolean shown = !description.isEmpty()
                && passage.size() > 1
                && !code(description.get(0)).isEmpty()
                && code(description.get(0)).equals(code(passage.get(1)));
        passage.addAll(description.subList(shown ? 1 : 0, description.size()));
    }

    private static String code(Element element) {
        return element instanceof Element.Verbatim code
                ? Span.plain(code.text()).replaceAll("[\\s;]", "")
                : "";
    }

    /** Whether the author's last heading is the declaration's own. */
    private boolean isAnnounced(Declaration declaration) {
        return !open.isEmpty()
                && ((declaration.isPackage()
                                && open.element().declaration() == null
                                && lastTitle.equals(declaration.name()))
                        || open.element().names().stream()
                                .anyMatch(name -> name.name().equals(declaration.name())));
    }

    private int level(Declaration declaration) {
        for (Open each : open) {
            Declaration above = each.declaration();
            if (above == null ? each.isRoutine() : above.family().equals(declaration.family())) {
                return each.level();
            } else if (above == null || isInside(declaration, above)) {
                return each.level() + 1;
            }
        }
        return open.isEmpty() ? 1 : open.getLast().level();
    }

    private static boolean isInside(Declaration member, Declaration outer) {
        Declaration owner = member.owner();
        return owner != null && (owner.equals(outer) || isInside(owner, outer));
    }

    private void start(Open heading) {
        while (!open.isEmpty() && open.element().level() >= heading.level()) {
            open.pop();
        }
        open.push(heading);
        passage = new ArrayList<>();
        passages.add(passage);
    }

    List<Element> finish() {
        List<Element> all = new ArrayList<>();
        passages.forEach(all::addAll);
        return all;
    }
}
