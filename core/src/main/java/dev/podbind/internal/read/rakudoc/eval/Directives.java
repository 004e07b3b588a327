package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.read.rakudoc.numbering.CounterRule;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.internal.read.rakudoc.syntax.Value;
import java.util.Map;
import java.util.Set;

/** Carries out the directives. */
final class Directives {
    private static final Set<String> COUNTER_OPTIONS =
            Set.of("restart", "restart-after", "restart-except-after", "prefix");

    private Directives() {}

    static void run(Node.Directive directive, Scope scope, ElementCollector collector, Evaluation evaluation) {
        switch (directive.name()) {
            case "config" -> configure(directive, scope, evaluation);
            case "counter" -> counter(directive, scope, evaluation);
            case "document" -> evaluation.metadata.set(directive.options(), directive.position());
            case "place" -> evaluation.blocks.place(directive, directive.argument(), scope, collector);
            default ->
                evaluation.error(
                        directive.position(),
                        DiagnosticCode.BAD_TABLE,
                        "=" + directive.name() + " is outside a procedural table");
        }
    }

    private static void configure(Node.Directive directive, Scope scope, Evaluation evaluation) {
        Map<String, Value> options = directive.options().all();
        for (String name : options.keySet()) {
            if (COUNTER_OPTIONS.contains(name)) {
                evaluation.warn(
                        directive.position(),
                        DiagnosticCode.BAD_OPTION,
                        ":" + name + " belongs to =counter, and is ignored");
            }
        }
        if (BlockType.of(directive.argument()).isBuiltIn()) {
            BlockOptions.checkSpelling(directive.options(), directive.position(), evaluation);
        }
        scope.bindings().configure(BlockType.of(directive.argument().replace("<>", "")), options);
    }

    private static void counter(Node.Directive directive, Scope scope, Evaluation evaluation) {
        Options options = directive.options();
        for (String name : options.all().keySet()) {
            if (!COUNTER_OPTIONS.contains(name)) {
                evaluation.warn(directive.position(), DiagnosticCode.BAD_OPTION, "=counter has no option :" + name);
            }
        }
        if (options.has("restart-after") && options.has("restart-except-after")) {
            evaluation.warn(
                    directive.position(),
                    DiagnosticCode.BAD_OPTION,
                    ":restart-after is ignored beside :restart-except-after");
        }
        BlockType counter = BlockType.of(directive.argument());
        Limits.LEVEL.check(counter.level(), directive.position());
        CounterRule rule = scope.bindings().rule(counter);
        scope.counters().settle(counter, rule);
        scope.bindings().setRule(counter, rule.with(options, scope.counters().now()));
        if (options.flag("restart", false) || !options.text("restart").isEmpty()) {
            scope.counters().restartAt(counter, options.integer("restart", 1));
        } else if (options.has("restart")) {
            scope.counters().carryOn(counter);
        }
    }
}
