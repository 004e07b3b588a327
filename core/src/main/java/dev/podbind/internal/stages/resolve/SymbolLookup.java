package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.document.ApiName;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.text.Urls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds types, routines and syntax by name in a whole book. The Raku site gathers all sections on one name into a page such
 * as {@code /routine/push}; a book has no such page, so the link leads to the section that suits its chapter best.
 */
final class SymbolLookup {
    private record Symbol(IdentifiedChapter chapter, String id, String kind) {}

    /** How the site spells signs that a file's name cannot hold. */
    private static final Map<String, String> SIGNS = Map.of(
            "$SOLIDUS",
            "/",
            "$REVERSE_SOLIDUS",
            "\\",
            "$CIRCUMFLEX_ACCENT",
            "^",
            "$PERCENT_SIGN",
            "%",
            "$NUMBER_SIGN",
            "#",
            "$QUESTION_MARK",
            "?");

    private final List<IdentifiedChapter> chapters;
    private final ChapterLookup lookup;
    private final Map<String, List<Symbol>> types = new HashMap<>();
    private final Map<String, List<Symbol>> routines = new HashMap<>();
    private final Map<String, List<Symbol>> topics = new HashMap<>();

    /** How many links lead to each chapter, by the chapter that they are in. Under "" are those of the whole book. */
    private final Map<String, Map<String, Integer>> links = new HashMap<>();

    SymbolLookup(List<IdentifiedChapter> chapters, ChapterLookup lookup) {
        this.chapters = chapters;
        this.lookup = lookup;
        for (IdentifiedChapter chapter : chapters) {
            addHeading(chapter.text().plainTitle(), chapter, chapter.id());
            for (Places.Listed listed : chapter.places().listed()) {
                addHeading(Span.oneLine(Span.plain(listed.listing().text())), chapter, listed.id());
            }
            for (Places.Indexed entry : chapter.places().indexed()) {
                List<String> terms = entry.entry().terms();
                if (!entry.id().isEmpty()) {
                    add(topics, terms.get(terms.size() - 1), new Symbol(chapter, entry.id(), "entry"));
                }
            }
        }
    }

    private void addHeading(String heading, IdentifiedChapter chapter, String id) {
        add(topics, heading, new Symbol(chapter, id, "heading"));
        for (ApiName name : ApiName.inHeading(heading)) {
            Symbol symbol = new Symbol(chapter, id, name.kind());
            add(name.isType() ? types : routines, name.name(), symbol);
            // "infix ==, infix ⩵" documents two operators, and "infix = (item assignment)" one of two.
            for (String part : name.name().split(", " + name.kind() + " | \\(", -1)) {
                if (!part.equals(name.name())) {
                    add(routines, part, symbol);
                }
            }
        }
    }

    private static void add(Map<String, List<Symbol>> table, String name, Symbol symbol) {
        table.computeIfAbsent(name, unused -> new ArrayList<>()).add(symbol);
    }

    /** Returns the id that a link by a name that the whole book shares leads to, or null. */
    @Nullable
    String find(Destination destination, IdentifiedChapter from) {
        if (destination instanceof Destination.Type type) {
            return type(type.name(), from);
        } else if (destination instanceof Destination.InChapter place) {
            return chapters.stream()
                    .filter(chapter -> chapter.source().file().equals(place.file()))
                    .findFirst()
                    .map(chapter -> chapter.names().find(place.name()))
                    .orElse(null);
        }
        return destination instanceof Destination.Location location
                        && Stream.of("/routine/", "/method/", "/syntax/").anyMatch(location.path()::startsWith)
                ? sitePage(location.path(), location.section(), from)
                : null;
    }

    /** Returns the id of a type's chapter or heading. */
    private @Nullable String type(String name, IdentifiedChapter from) {
        List<Symbol> declared =
                types.getOrDefault(name, types.getOrDefault(from.source().page().name() + "::" + name, List.of()));
        IdentifiedChapter named = name.contains("::") || declared.isEmpty() ? lookup.page(name) : null;
        Symbol own = declared.stream()
                .filter(symbol -> symbol.chapter().id().equals(from.id()))
                .findFirst()
                .orElse(null);
        if (own != null) {
            return own.id();
        }
        return named != null && named.source().page().name().equals(name)
                ? named.id()
                : declared.isEmpty() ? null : declared.get(0).id();
    }

    /** Returns the id for {@code /routine/NAME} or {@code /syntax/NAME}, whose fragment may say whose: {@code (Hash)_method_push}. */
    private @Nullable String sitePage(String path, String fragment, IdentifiedChapter from) {
        int slash = path.indexOf('/', 1);
        String name = path.substring(slash + 1);
        for (Map.Entry<String, String> sign : SIGNS.entrySet()) {
            name = name.replace(sign.getKey(), sign.getValue());
        }
        name = Urls.decode(name);
        List<Symbol> found = List.of();
        for (Map<String, List<Symbol>> table :
                path.startsWith("/syntax/") ? List.of(topics, routines) : List.of(routines, topics)) {
            found = found.isEmpty() ? table.getOrDefault(name, List.of()) : found;
        }
        if (found.size() <= 1) {
            return found.isEmpty() ? null : found.get(0).id();
        }
        String hint = Urls.decode(fragment).replace('_', ' ');
        Comparator<Symbol> better = Comparator.<Symbol, Boolean>comparing(symbol -> isNamedIn(hint, symbol.chapter()))
                .thenComparing(symbol -> hint.contains(") " + symbol.kind() + " "))
                .thenComparing(symbol -> symbol.kind().equals("entry"))
                .thenComparing(symbol -> symbol.chapter().id().equals(from.id()))
                .thenComparing(symbol -> linksTo(symbol.chapter(), from.id()))
                .thenComparing(symbol -> linksTo(symbol.chapter(), ""));
        return Collections.max(found, better).id();
    }

    private static boolean isNamedIn(String hint, IdentifiedChapter chapter) {
        String title = chapter.text().plainTitle();
        return hint.startsWith("(" + title + ")")
                || hint.startsWith("(" + title.substring(title.indexOf(' ') + 1) + ")");
    }

    private int linksTo(IdentifiedChapter target, String from) {
        if (links.isEmpty()) {
            links.put("", new HashMap<>());
            chapters.forEach(this::countLinks);
        }
        return links.getOrDefault(from, Map.of()).getOrDefault(target.id(), 0);
    }

    private void countLinks(IdentifiedChapter chapter) {
        chapter.text().rewrittenBy(new TreeRewriter() {
            @Override
            protected Span span(Span span) {
                if (span instanceof Span.Link link && link.destination() instanceof Destination.Location location) {
                    IdentifiedChapter target = lookup.location(location.path(), link.position());
                    for (String from : target == null ? List.<String>of() : List.of("", chapter.id())) {
                        links.computeIfAbsent(from, unused -> new HashMap<>())
                                .merge(Objects.requireNonNull(target).id(), 1, Integer::sum);
                    }
                }
                return span;
            }
        });
    }
}
