package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.Position;
import java.util.List;

/** A block or a directive. */
public sealed interface Node {
    Position position();

    /**
     * A block, in any of its forms or implied.
     *
     * @param name as written
     * @param lines its text without the margin; of a block that holds others, only the text that opens it
     * @param children the blocks and directives after that text
     */
    record Block(String name, BlockType type, Options options, List<Line> lines, List<Node> children, Position position)
            implements Node {
        public static Block implied(BlockType type, List<Line> lines) {
            Line first = lines.get(0);
            return new Block(type.base(), type, Options.NONE, lines, List.of(), first.position(first.skipSpace(0)));
        }

        /** Whether it has no marker, and so starts where its text does. */
        public boolean isImplied() {
            return !lines.isEmpty() && position.equals(lines.get(0).after(0).start());
        }

        public Block withLines(List<Line> others) {
            return new Block(name, type, options, others, children, position);
        }
    }

    /** A directive other than {@code =alias}. The argument is empty if it takes none. */
    record Directive(String name, String argument, Options options, Position position) implements Node {}

    /**
     * An alias.
     *
     * @param lines its text; none if it stands for the code that follows
     * @param literal whether the text is code, in which no markup is looked for
     */
    record Alias(String name, List<Line> lines, boolean literal, Position position) implements Node {}
}
