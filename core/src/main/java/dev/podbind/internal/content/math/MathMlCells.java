package dev.podbind.internal.content.math;

import dev.podbind.layout.MathNode;
import java.util.List;

/** Aligns, pads and rules the cells of a MathML table. Chromium ignores the attributes for that, so CSS repeats them. */
final class MathMlCells {
    private MathMlCells() {}

    static MathNode cell(Term.Grid grid, int row, int column, MathNode content) {
        String columns = grid.columns();
        int at = -1;
        for (int seen = -1; seen < column; ) {
            seen += columns.charAt(++at) == '|' ? 0 : 1;
        }
        String side = switch (columns.charAt(at)) {
            case 'l' -> "left";
            case 'r' -> "right";
            default -> "center";
        };
        StringBuilder style = new StringBuilder("text-align:" + side + ";text-align:-webkit-" + side);
        style.append(";padding:").append(padding(grid.environment(), column));
        rule(style, "left", at == 1 && columns.startsWith("|"));
        rule(style, "right", columns.startsWith("|", at + 1));
        rule(style, "top", grid.rules().contains(row));
        rule(style, "bottom", row + 1 == grid.rows().size() && grid.rules().contains(row + 1));
        return MathMl.node("mtd", List.of(content), "columnalign", side, "style", style.toString());
    }

    private static String padding(MathEnvironment environment, int column) {
        return switch (environment) {
            case ALIGNED -> column > 0 && column % 2 == 0 ? "0.3em 0 0.3em 2em" : "0.3em 0";
            case GATHERED -> "0.3em 0";
            case CASES -> column == 0 ? "0.2em 0 0.2em 0.1em" : "0.2em 0 0.2em 1em";
            case SUBSTACK -> "0.05em 0";
            case SMALLMATRIX -> "0.1em 0.2em";
            case MATRIX, ARRAY -> "0.25em 0.4em";
        };
    }

    private static void rule(StringBuilder style, String side, boolean wanted) {
        if (wanted) {
            style.append(";border-").append(side).append(":0.05em solid");
        }
    }
}
