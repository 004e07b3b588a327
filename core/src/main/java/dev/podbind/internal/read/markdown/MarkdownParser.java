package dev.podbind.internal.read.markdown;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Source;
import java.util.List;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.autolink.AutolinkType;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Reads one file: its header, its tree, and from those its title. */
final class MarkdownParser {
    /** The library reads what is nested deeper as text. It is let go past our limits, so that those refuse the file. */
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(
                    TablesExtension.create(),
                    StrikethroughExtension.create(),
                    AutolinkExtension.builder().linkTypes(AutolinkType.values()).build(),
                    FootnotesExtension.create(),
                    TaskListItemsExtension.create()))
            .customInlineContentParserFactory(new Formula.Factory())
            .customBlockParserFactory(new Definition.Factory())
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(3 * Limits.NESTED_BLOCKS.most())
            .maxInlineNesting(3 * Limits.NESTED_CODES.most())
            .build();

    private MarkdownParser() {}

    static Document parse(Source source, Reader.Context context) {
        Header header = Header.of(source, context.diagnostics());
        Positions positions = new Positions(source);
        org.commonmark.node.Node tree;
        try {
            tree = PARSER.parse(header.blankedIn(source.text()));
        } catch (IllegalArgumentException tooManyCells) {
            throw Limits.TABLE_CELLS.exceeded(Position.of(source.name()));
        }
        List<Element> body = new Blocks(tree, positions, context).all();
        return Titles.document(header, body, source, context.isPlaced());
    }
}
