package dev.podbind.internal.read.rakudoc.numbering;

import dev.podbind.internal.Limits;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The counts of one document. Restarts are worked out when a number is asked for, from the blocks seen since. */
public final class Counters {
    /** How a block takes part in numbering. */
    public enum Use {
        HIDDEN,
        SHOWN,
        /** Shown, and counted as in S26, where blocks without a number do not count. */
        SHOWN_ALONE
    }

    private static final class Count {
        int all;
        int numbered;
        int time = -1;
        boolean shown;
        boolean continues;
        boolean triggered;

        @Nullable
        Integer restartAt;
    }

    private final Map<BlockType, Count> counts = new HashMap<>();
    private final Map<BlockType, Integer> lastSeen = new HashMap<>();
    private final TreeMap<Integer, BlockType> recent = new TreeMap<>();
    private int now;

    public int now() {
        return now;
    }

    /** Notes a block, which may restart counters. */
    public void saw(BlockType block) {
        Integer before = lastSeen.put(block, ++now);
        if (before != null) {
            recent.remove(before);
        }
        recent.put(now, block);
    }

    public void restartAt(BlockType counter, int value) {
        count(counter).restartAt = value;
        count(counter).continues = false;
    }

    /** Keeps any restart that a rule has triggered, before that rule is replaced. */
    public void settle(BlockType counter, CounterRule rule) {
        count(counter).triggered = isDue(counter, rule);
    }

    /** Keeps the counter from restarting before its next number. */
    public void carryOn(BlockType counter) {
        count(counter).restartAt = null;
        count(counter).continues = true;
    }

    /** Counts a block, and returns its number. */
    public Enumeration next(BlockType counter, Use use, Function<BlockType, CounterRule> rules) {
        Count count = count(counter);
        boolean continued = count.continues;
        Integer restartAt = count.restartAt;
        if (restartAt != null || (!continued && isDue(counter, rules.apply(counter)))) {
            count.all = restartAt == null ? 0 : restartAt - 1;
            count.numbered = count.all;
        }
        count.restartAt = null;
        count.continues = false;
        count.triggered = false;
        count.all++;
        count.shown = use != Use.HIDDEN;
        count.numbered += count.shown ? 1 : 0;
        count.time = now;

        Deque<Enumeration.Part> parts = new ArrayDeque<>(List.of(part(count, use)));
        Set<BlockType> visited = new HashSet<>(Set.of(counter));
        BlockType prefix = count.shown ? rules.apply(counter).prefix() : null;
        while (prefix != null && visited.add(prefix) && parts.size() < Limits.LEVEL.most()) {
            CounterRule rule = rules.apply(prefix);
            Count above = count(prefix);
            boolean skipped = above.time < 0 || (!continued && !above.continues && isDue(prefix, rule));
            if (skipped && prefix.is(counter.base())) {
                // A level that was skipped counts as the first of its kind.
                above.all = 1;
                above.numbered = 1;
                above.shown = true;
            }
            if (prefix.is(counter.base())) {
                above.time = now;
                above.triggered = false;
            }
            parts.addFirst(skipped ? new Enumeration.Part(1, true) : part(above, use));
            prefix = rule.prefix();
        }
        return new Enumeration(List.copyOf(parts));
    }

    private static Enumeration.Part part(Count count, Use use) {
        return new Enumeration.Part(use == Use.SHOWN_ALONE && count.shown ? count.numbered : count.all, count.shown);
    }

    private boolean isDue(BlockType counter, CounterRule rule) {
        if (count(counter).triggered) {
            return true;
        }
        int since = Math.max(count(counter).time, rule.since());
        if (rule.except()) {
            return recent.tailMap(since, false).descendingMap().values().stream()
                    .anyMatch(rule::isTriggeredBy);
        }
        for (BlockType trigger : rule.triggers()) {
            for (int level = Math.min(trigger.level(), Limits.LEVEL.most()); level > 0; level--) {
                if (lastSeen.getOrDefault(trigger.atLevel(level), 0) > since) {
                    return true;
                }
            }
        }
        return false;
    }

    private Count count(BlockType counter) {
        return counts.computeIfAbsent(counter, unused -> new Count());
    }
}
