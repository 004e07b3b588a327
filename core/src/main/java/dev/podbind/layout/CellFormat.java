package dev.podbind.layout;

/** How a table cell is placed and what it is for. Spans are at least 1. */
public record CellFormat(int columnSpan, int rowSpan, Role role, Horizontal horizontal, Vertical vertical) {
    public static final CellFormat PLAIN = new CellFormat(1, 1, Role.DATA, Horizontal.LEFT, Vertical.TOP);

    /** What a cell is for. */
    public enum Role {
        DATA,
        COLUMN_HEADER,
        ROW_LABEL
    }

    /** Alignment across the cell. */
    public enum Horizontal {
        LEFT,
        CENTER,
        RIGHT
    }

    /** Alignment down the cell. */
    public enum Vertical {
        TOP,
        MIDDLE,
        BOTTOM
    }

    public CellFormat spanning(int columns, int rows) {
        return new CellFormat(columns, rows, role, horizontal, vertical);
    }
}
