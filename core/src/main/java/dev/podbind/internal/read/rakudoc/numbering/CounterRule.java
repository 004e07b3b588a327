package dev.podbind.internal.read.rakudoc.numbering;

import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a counter in one scope. A counter is named as a block type is.
 *
 * @param prefix the counter whose number goes before this one's
 * @param triggers the blocks after which it restarts or, if {@code except}, the only ones after which it does not
 * @param since the time of {@link Counters} before which blocks do not trigger it
 */
public record CounterRule(@Nullable BlockType prefix, List<BlockType> triggers, boolean except, int since) {
    public static CounterRule standard(BlockType counter) {
        BlockType above = counter.level() > 1 ? counter.atLevel(counter.level() - 1) : null;
        if (counter.isListItem()) {
            return new CounterRule(above, List.of(counter), true, 0);
        }
        return new CounterRule(above, above == null ? List.of() : List.of(above), false, 0);
    }

    /** Returns this rule as changed by a {@code =counter} directive. */
    public CounterRule with(Options options, int now) {
        BlockType newPrefix = prefix;
        if (options.has("prefix")) {
            newPrefix = options.text("prefix").isEmpty() ? null : BlockType.of(options.text("prefix"));
        }
        boolean newExcept = options.has("restart-except-after");
        if (!newExcept && !options.has("restart-after")) {
            return new CounterRule(newPrefix, triggers, except, since);
        }
        List<String> names = options.items(newExcept ? "restart-except-after" : "restart-after");
        return new CounterRule(newPrefix, names.stream().map(BlockType::of).toList(), newExcept, now);
    }

    boolean isTriggeredBy(BlockType block) {
        for (BlockType trigger : triggers) {
            if (block.is(trigger.base())
                    && (except ? block.level() >= trigger.level() : block.level() <= trigger.level())) {
                return !except;
            }
        }
        return except;
    }
}
