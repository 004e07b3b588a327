package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a document names for use elsewhere in it. It outlives the first reading, so that the second can look ahead. */
final class Catalogue {
    /** A block with the scope that it was written in. */
    record Entry(Node.Block block, Scope scope) {
        Options options() {
            return scope.bindings().resolve(block.type(), block.options());
        }
    }

    private final Map<String, Entry> definitions = new HashMap<>();
    private final Map<String, Map<Position, Entry>> semantics = new HashMap<>();
    private final Map<String, Element.NumberAlias> numbers = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();
    private boolean forwardReferences;

    void define(String term, Entry entry) {
        noteIfNew(definitions.putIfAbsent(folded(term), entry), "defn:" + folded(term));
    }

    @Nullable
    Entry definition(String term) {
        asked.add("defn:" + folded(term));
        return definitions.get(folded(term));
    }

    void addSemantic(String name, Entry entry) {
        Map<Position, Entry> entries = semantics.computeIfAbsent(name, unused -> new LinkedHashMap<>());
        noteIfNew(entries.put(entry.block().position(), entry), "semantic:" + name);
    }

    List<Entry> semantic(String name) {
        asked.add("semantic:" + name);
        return List.copyOf(semantics.getOrDefault(name, Map.of()).values());
    }

    void nameNumber(Element.NumberAlias alias) {
        noteIfNew(numbers.put(alias.name(), alias), "number:" + alias.name());
    }

    List<Element.NumberAlias> numberAliases() {
        return List.copyOf(numbers.values());
    }

    Element.@Nullable NumberAlias number(String tag) {
        asked.add("number:" + tag);
        return numbers.get(tag);
    }

    /** Whether something was added after it had been asked for. */
    boolean hasForwardReferences() {
        return forwardReferences;
    }

    private void noteIfNew(@Nullable Object before, String key) {
        forwardReferences |= before == null && asked.contains(key);
    }

    private static String folded(String term) {
        return Span.oneLine(term).toLowerCase(Locale.ROOT);
    }
}
