package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.read.rakudoc.numbering.Counters;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.layout.Style;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that the surroundings of a block mean for it.
 *
 * @param styles asked for by {@code :formatted}
 * @param allowed the codes that {@code :allow} keeps active in verbatim text
 */
record Scope(Bindings bindings, Counters counters, List<Style> styles, List<String> allowed, Set<Trait> traits) {
    /** Where a block stands. */
    enum Trait {
        /** Under {@code =begin pod}, where the few rules of S26 that RakuDoc v2 has changed still hold. */
        LEGACY,
        /** In a list item, whose own paragraphs do not end its list. */
        IN_ITEM,
        /** In a placement, which cannot give the document its title. */
        PLACED,
        /** In a second showing of some text, which links and the index do not lead to. */
        COPY
    }

    static Scope outermost(boolean legacy) {
        return new Scope(new Bindings(null), new Counters(), List.of(), List.of(), Set.of()).with(Trait.LEGACY, legacy);
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    Scope with(Trait trait, boolean wanted) {
        if (is(trait) == wanted) {
            return this;
        }
        Set<Trait> changed = EnumSet.of(trait);
        changed.addAll(traits);
        if (!wanted) {
            changed.remove(trait);
        }
        return new Scope(bindings, counters, styles, allowed, changed);
    }

    /** Returns a scope whose directives end with it. */
    Scope inner() {
        return new Scope(new Bindings(bindings), counters, styles, allowed, traits);
    }

    /** Returns a scope in which to show a block again, without disturbing the document's numbers. */
    Scope elsewhere(boolean copy) {
        return new Scope(new Bindings(bindings), new Counters(), styles, allowed, traits)
                .with(Trait.PLACED, true)
                .with(Trait.COPY, copy);
    }

    Scope under(Options options) {
        if (!options.has("formatted") && !options.has("allow")) {
            return this;
        }
        List<Style> more = Stream.concat(styles.stream(), CodeStyles.formatted(options).stream())
                .distinct()
                .toList();
        return new Scope(bindings, counters, more, options.has("allow") ? options.items("allow") : allowed, traits);
    }

    Options codeOptions(String letter) {
        return bindings.defaults(new BlockType(letter, 1));
    }
}
