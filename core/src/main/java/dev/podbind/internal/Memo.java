package dev.podbind.internal;

import dev.podbind.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the results of one run's steps for the next, so that a watch or a preview redoes only what has changed. A result
 * is given back only for equal inputs. Unchanged trees are the very same objects, so comparing them costs next to nothing.
 */
public final class Memo {
    /** For a run that has no successor. It keeps nothing. */
    public static final Memo NONE = new Memo(null, "");

    private static final class Entry {
        final List<?> inputs;
        final Object result;
        final List<Diagnostic> diagnostics;
        volatile boolean used = true;

        Entry(List<?> inputs, Object result, List<Diagnostic> diagnostics) {
            this.inputs = inputs;
            this.result = result;
            this.diagnostics = diagnostics;
        }
    }

    private final @Nullable Map<String, Entry> entries;
    private final String scope;

    private Memo(@Nullable Map<String, Entry> entries, String scope) {
        this.entries = entries;
        this.scope = scope;
    }

    public static Memo empty() {
        return new Memo(new ConcurrentHashMap<>(), "");
    }

    public boolean keeps() {
        return entries != null;
    }

    /** Returns a part of this memo whose names no other part has. */
    public Memo within(String name) {
        return entries == null ? this : new Memo(entries, scope + name + "\n");
    }

    /**
     * Returns the result that was kept under this name and repeats its diagnostics, or returns null.
     *
     * @param holds checks what the result depended on besides its inputs
     */
    public <T> @Nullable T find(
            String name, List<?> inputs, Class<T> type, Predicate<T> holds, Consumer<Diagnostic> diagnostics) {
        Entry entry = entries == null ? null : entries.get(scope + name);
        if (entry == null || !entry.inputs.equals(inputs) || !holds.test(type.cast(entry.result))) {
            return null;
        }
        entry.used = true;
        entry.diagnostics.forEach(diagnostics);
        return type.cast(entry.result);
    }

    /** As the other {@code find}, for a step that depends on its inputs alone and reports nothing. */
    public <T> @Nullable T find(String name, List<?> inputs, Class<T> type) {
        return entries == null ? null : find(name, inputs, type, always -> true, none -> {});
    }

    public void keep(String name, List<?> inputs, Object result, List<Diagnostic> diagnostics) {
        if (entries != null) {
            entries.put(scope + name, new Entry(inputs, result, diagnostics));
        }
    }

    /** Forgets what was not used since the last call, so that the memo stays the size of one run. */
    public void sweep() {
        if (entries != null) {
            entries.values().removeIf(entry -> !entry.used);
            entries.values().forEach(entry -> entry.used = false);
        }
    }
}
