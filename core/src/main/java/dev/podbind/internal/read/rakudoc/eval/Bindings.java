package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.Limits;
import dev.podbind.internal.read.rakudoc.numbering.CounterRule;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.internal.read.rakudoc.syntax.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The aliases, defaults and counter rules of one block, and through it those of the blocks around. */
final class Bindings {
    private final @Nullable Bindings outer;
    private final Map<String, Node.Alias> aliases = new HashMap<>();
    private final Map<BlockType, Map<String, Value>> defaults = new HashMap<>();
    private final Map<BlockType, CounterRule> counterRules = new HashMap<>();

    Bindings(@Nullable Bindings outer) {
        this.outer = outer;
    }

    void define(Node.Alias alias) {
        aliases.put(alias.name(), alias);
    }

    Node.@Nullable Alias alias(String name) {
        Node.Alias alias = aliases.get(name);
        return alias != null || outer == null ? alias : outer.alias(name);
    }

    void configure(BlockType type, Map<String, Value> options) {
        defaults.computeIfAbsent(type, unused -> new HashMap<>()).putAll(options);
    }

    Options defaults(BlockType type) {
        Options around = outer == null ? Options.NONE : outer.defaults(type);
        Map<String, Value> own = defaults.get(type);
        return own == null ? around : new Options(List.of(own)).over(around);
    }

    /** Returns the options of a block, with its defaults and those of the type that it is {@code :like}. */
    Options resolve(BlockType type, Options own) {
        Options options = own.over(defaults(type));
        if (!options.has("like")) {
            return options;
        }
        Set<String> codes = new LinkedHashSet<>(own.items("formatted"));
        if (!own.has("like")) {
            codes.addAll(options.items("formatted"));
        }
        Set<BlockType> visited = new HashSet<>();
        Options model = options;
        while (model.has("like")
                && visited.size() < Limits.LEVEL.most()
                && visited.add(BlockType.of(model.text("like")))) {
            model = defaults(BlockType.of(model.text("like")));
            codes.addAll(model.items("formatted"));
            options = options.over(model);
        }
        // Only :formatted adds to its model's value; other options replace it.
        return new Options(List.of(Map.of("formatted", Value.words(String.join(" ", codes))))).over(options);
    }

    void setRule(BlockType counter, CounterRule rule) {
        counterRules.put(counter, rule);
    }

    CounterRule rule(BlockType counter) {
        CounterRule rule = counterRules.get(counter);
        return rule != null ? rule : outer == null ? CounterRule.standard(counter) : outer.rule(counter);
    }
}
