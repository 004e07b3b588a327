package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.numbering.Enumeration;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A block with its defaults applied.
 *
 * @param type what it is shown as, which {@code :like} may have changed
 * @param number null unless it is to be shown
 */
record Instance(
        Node.Block node,
        BlockType type,
        Options options,
        Scope scope,
        @Nullable Enumeration number) {
    /** Returns it as a block of another type, at the same level. */
    Instance as(String base) {
        return new Instance(node, new BlockType(base, type.level()), options, scope, number);
    }

    Position position() {
        return node.position();
    }

    List<Line> lines() {
        return node.lines();
    }

    Span text(String text) {
        return new Span.Text(text, position());
    }

    /** Returns the level of its heading, or of its line in a table of contents. */
    int headLevel() {
        int level = options.integer("headlevel", type.level());
        Limits.LEVEL.check(level, position());
        return Math.max(1, level);
    }
}
