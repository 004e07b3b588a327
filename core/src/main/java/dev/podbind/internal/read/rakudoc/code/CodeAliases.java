package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes aliases of the code that documentation may quote. */
final class CodeAliases {
    private final Lexemes lexemes;
    private final List<Node> nodes;
    private Node.@Nullable Alias awaitingCode;
    private long quoted;

    CodeAliases(Lexemes lexemes, List<Node> nodes) {
        this.lexemes = lexemes;
        this.nodes = nodes;
    }

    /** Notes an alias that stands for the code after it. */
    void await(Node.Alias alias) {
        awaitingCode = alias;
    }

    /** Makes aliases for what is known without running anything. */
    void declare(Header header, Position position) {
        String value = header.literalValue();
        if (value != null) {
            alias(header.name(), value, position);
        } else if (header.isPackage()) {
            alias("$?PACKAGE", header.name(), position);
            alias(
                    "$?"
                            + (header.kind().equals("grammar")
                                    ? "CLASS"
                                    : header.kind().toUpperCase(Locale.ROOT)),
                    header.name(),
                    position);
        } else if (lexemes.isBody(header.end())) {
            aliasWithMethods("&?ROUTINE", header, position);
        }
    }

    /** Completes an alias that stands for the code after it. */
    void quote(int index, @Nullable Header header) {
        Node.Alias alias = awaitingCode;
        awaitingCode = null;
        if (alias == null) {
            return;
        }
        if (header != null) {
            aliasWithMethods(alias.name(), header, alias.position());
        } else if (lexemes.isSign(index, "([{")) {
            quoted += lexemes.get(lexemes.closer(index)).end()
                    - lexemes.get(index).start();
            Limits.EXPANSION.check(quoted, alias.position());
            nodes.add(new Node.Alias(alias.name(), lexemes.inside(index), true, alias.position()));
        } else {
            nodes.add(alias);
        }
    }

    private void aliasWithMethods(String name, Header header, Position position) {
        alias(name, Objects.requireNonNullElse(header.literalValue(), header.name()), position);
        alias(name + ".name", header.name(), position);
        if (header.list() >= 0) {
            alias(name + ".signature", lexemes.code(header.list(), lexemes.closer(header.list()) + 1), position);
        }
    }

    private void alias(String name, String text, Position position) {
        nodes.add(new Node.Alias(name, Line.split(text, position), true, position));
    }
}
