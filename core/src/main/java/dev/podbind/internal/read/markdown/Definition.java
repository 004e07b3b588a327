package dev.podbind.internal.read.markdown;

import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.AbstractBlockParserFactory;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/** The description of the term in the paragraph before it, which starts with a colon. pandoc and mdBook have these. */
final class Definition extends CustomBlock {
    private static final int CODE_INDENT = 4;

    static final class Factory extends AbstractBlockParserFactory {
        @Override
        public BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
            CharSequence line = state.getLine().getContent();
            int colon = state.getNextNonSpaceIndex();
            int text = colon + 1;
            while (text < line.length() && (line.charAt(text) == ' ' || line.charAt(text) == '\t')) {
                text++;
            }
            if (state.getIndent() >= CODE_INDENT
                    || line.charAt(colon) != ':'
                    || text == colon + 1
                    || text == line.length()) {
                return BlockStart.none();
            }
            Node around = matched.getMatchedBlockParser().getBlock();
            Node before = around instanceof Paragraph ? around : around.getLastChild();
            if (!(before instanceof Paragraph) && !(before instanceof Definition)) {
                return BlockStart.none();
            }
            int indent = line.charAt(colon + 1) == '\t'
                    ? CODE_INDENT
                    : Math.min(CODE_INDENT, state.getIndent() + text - colon);
            return BlockStart.of(new Parser(indent)).atIndex(text);
        }
    }

    private static final class Parser extends AbstractBlockParser {
        private final Definition definition = new Definition();
        private final int indent;

        Parser(int indent) {
            this.indent = indent;
        }

        @Override
        public Block getBlock() {
            return definition;
        }

        @Override
        public boolean isContainer() {
            return true;
        }

        @Override
        public boolean canContain(Block child) {
            return true;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            if (state.isBlank()) {
                return BlockContinue.atIndex(state.getNextNonSpaceIndex());
            }
            return state.getIndent() >= indent
                    ? BlockContinue.atColumn(state.getColumn() + indent)
                    : BlockContinue.none();
        }
    }
}
