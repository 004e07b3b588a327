package dev.podbind.internal.stages.fit;

import dev.podbind.backend.Medium;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.Grids;
import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import java.util.List;

/** Sets indents and column widths, so that however deep or wide things are, they stay inside the text area. */
final class Geometry extends LayoutRewriter {
    private static final int WIDEST_MARKER = 14;

    /** A column that cannot have this much, if it needs it, goes to a further table below. */
    private static final int NARROWEST_COLUMN = 8;

    /** A page is turned to keep words this wide whole, but not for a URL or a long name, which break well. */
    private static final int ORDINARY_WORD = 12;

    private static final int TINY_ROWS = 4;

    private final boolean fixedWidth;

    Geometry(Medium medium) {
        super(medium);
        fixedWidth = medium.has(Medium.Trait.WRAPS_CODE) && !medium.has(Medium.Trait.FITS_WIDE_TABLES);
    }

    @Override
    public void list(Block.ItemList list) {
        int marker = 0;
        if (list.kind() != Block.ItemList.Kind.TERMS) {
            for (Block.ItemList.Item item : list.items()) {
                marker = Math.max(marker, Clusters.columns(Inline.plain(item.label())) + 1);
            }
        }
        int indent = fitted(Math.max(list.indent(), marker), Math.max(1, marker));
        boolean fits = indent >= marker && marker <= WIDEST_MARKER;
        super.list(
                fits
                        ? new Block.ItemList(list.kind(), list.items(), indent, list.tight(), list.badges())
                        : new Block.ItemList(
                                Block.ItemList.Kind.TERMS, list.items(), fitted(list.indent(), 1), list.tight()));
    }

    @Override
    public void quote(Block.Quote quote) {
        super.quote(new Block.Quote(quote.body(), fitted(quote.indent(), 1), quote.epigraph()));
    }

    @Override
    public void callout(Block.Callout callout) {
        super.callout(new Block.Callout(callout.kind(), callout.title(), callout.body(), fitted(callout.indent(), 2)));
    }

    /** Indents shrink once half the width is gone, and stop at two thirds. */
    private int fitted(int wanted, int least) {
        return room() - wanted >= Math.max(1, frame() / 2)
                ? wanted
                : room() - least >= Math.max(1, frame() / 3) ? least : 0;
    }

    @Override
    public void table(Block.Table table) {
        List<Extent> columns = ColumnWidths.extents(table);
        boolean tooWide = fixedWidth && turnedRoom() > room() && unbroken(columns) > room();
        boolean turned = tooWide && !isTiny(table, columns);
        int room = turned ? turnedRoom() : room();
        int from = 0;
        int used = 0;
        for (int column = 0; fixedWidth && column < columns.size(); column++) {
            int needed =
                    tooWide && !turned ? unbroken(columns.subList(column, column + 1)) : needed(columns.get(column));
            if (used + needed > room && column > from) {
                fit(Grids.band(table, from, column), room, turned);
                from = column;
                used = 0;
            }
            used += needed;
        }
        fit(from == 0 ? table : Grids.band(table, from, columns.size()), room, turned);
    }

    /** A few short rows would leave a turned page all but empty. They are cut into tables that stand below each other. */
    private boolean isTiny(Block.Table table, List<Extent> columns) {
        return table.rows().size() <= TINY_ROWS
                && columns.stream().mapToLong(Extent::most).sum() <= 2L * turnedRoom();
    }

    private static int unbroken(List<Extent> columns) {
        return columns.stream()
                .mapToInt(column -> Math.min(ORDINARY_WORD + Block.Table.PADDING, column.least()))
                .sum();
    }

    private static int needed(Extent column) {
        return Math.min(NARROWEST_COLUMN, column.least());
    }

    private void fit(Block.Table table, int room, boolean turned) {
        super.table(new Block.Table(
                ColumnWidths.share(ColumnWidths.extents(table), room), table.headerRows(), table.rows(), turned));
    }
}
