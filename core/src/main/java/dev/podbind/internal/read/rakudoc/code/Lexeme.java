package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.internal.read.rakudoc.syntax.Node;
import java.util.List;

/**
 * A piece of Raku code, from {@code start} to {@code end}.
 *
 * @param nodes the documentation, if it is of that kind
 */
record Lexeme(Kind kind, int start, int end, List<Node> nodes) {
    enum Kind {
        WORD,
        VARIABLE,
        /** A number, or anything quoted. */
        LITERAL,
        SIGN,
        /** The text of a {@code #|} comment. */
        LEADING,
        /** The text of a {@code #=} comment. */
        TRAILING,
        DOCUMENTATION
    }

    boolean isCode() {
        return kind != Kind.LEADING && kind != Kind.TRAILING && kind != Kind.DOCUMENTATION;
    }
}
