package dev.podbind.internal.rakudoc.eval;

import dev.podbind.internal.rakudoc.syntax.Node;
import dev.podbind.internal.document.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a document names for use elsewhere in it. It outlives the first reading, so that the second can look ahead. */
final class Catalogue {
    /** The kinds of name. */
    enum Kind {
        DEFINITION,
        SEMANTIC,
        NUMBER
    }

    /** A block with the scope that it was written in or, for a number, its text. */
    record Entry(Node.Block block, Scope scope, List<Span> text) {}

    private record Key(Kind kind, String name) {
        static Key of(Kind kind, String name) {
            return new Key(kind, kind == Kind.DEFINITION ? Span.oneLine(name).toLowerCase(Locale.ROOT) : name);
        }
    }

    private final Map<Key, Entry> entries = new HashMap<>();
    private final Set<Key> missed = new HashSet<>();

    void put(Kind kind, String name, Entry entry) {
        entries.put(Key.of(kind, name), entry);
    }

    @Nullable
    Entry get(Kind kind, String name) {
        Key key = Key.of(kind, name);
        Entry entry = entries.get(key);
        if (entry == null) {
            missed.add(key);
        }
        return entry;
    }

    boolean hasForwardReferences() {
        return missed.stream().anyMatch(entries::containsKey);
    }
}
