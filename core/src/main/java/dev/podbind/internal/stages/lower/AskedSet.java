package dev.podbind.internal.stages.lower;

import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A view of a set of ids that notes each question and its answer, so that one can tell if another set would answer alike. */
final class AskedSet extends AbstractSet<String> {
    private final Set<String> set;
    private final Map<Object, Boolean> answers = new HashMap<>();

    AskedSet(Set<String> set) {
        this.set = set;
    }

    @Override
    public boolean contains(Object id) {
        return answers.computeIfAbsent(id, set::contains);
    }

    /** Returns a test that holds nothing of this set but the answers. */
    Predicate<Set<String>> answersAlike() {
        Map<Object, Boolean> given = answers;
        return other ->
                given.entrySet().stream().allMatch(answer -> other.contains(answer.getKey()) == answer.getValue());
    }

    @Override
    public Iterator<String> iterator() {
        throw new UnsupportedOperationException("only questions about single ids can be noted");
    }

    @Override
    public int size() {
        return set.size();
    }
}
