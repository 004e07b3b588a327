package dev.podbind.internal.content.math;

import dev.podbind.internal.content.math.Term.Row;
import dev.podbind.internal.content.math.Term.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Parses matrices, cases and aligned equations. */
final class MatrixParser {
    /** More than this need an array, unless the document raises amsmath's MaxMatrixCols. */
    private static final int MOST_MATRIX_COLUMNS = 10;

    private static final int MOST_COLUMNS = 50;
    private static final Pattern LEADING = Pattern.compile("\\*?\\[ *-?[\\d.]+ *[a-z]{2} *]");
    private static final Pattern POSITION = Pattern.compile("\\[[tbc]]");

    private final Parser parser;
    private final TokenReader input;
    private final List<List<Row>> rows = new ArrayList<>();
    private final Set<Integer> rules = new TreeSet<>();
    private int width;

    MatrixParser(Parser parser) {
        this.parser = parser;
        input = parser.input;
    }

    /** Reads a whole formula, which may have several lines without naming an environment. */
    Row lines() throws BadFormula {
        readRows();
        if (rows.size() == 1 && width == 1 && rules.isEmpty()) {
            return rows.get(0).get(0);
        }
        return Row.of(equations());
    }

    Term substack() throws BadFormula {
        input.expect("{", "\\substack");
        readRows();
        input.expect("}", "\\substack");
        return grid(MathEnvironment.SUBSTACK, "c");
    }

    Term environment() throws BadFormula {
        String name = input.word("\\begin");
        String kind = name.replaceFirst("\\*$", "");
        if (Set.of("array", "aligned", "gathered").contains(kind)) {
            input.skipAdjacent(POSITION);
        }
        String columns = Set.of("array", "alignat", "alignedat").contains(kind) ? input.word(name) : "";
        if (kind.equals("equation") || kind.equals("displaymath") || kind.equals("math")) {
            Row body = lines();
            end(name);
            return body;
        }
        readRows();
        end(name);
        return switch (kind) {
            case "matrix" -> matrix();
            case "pmatrix" -> fenced("(", matrix(), ")");
            case "bmatrix" -> fenced("[", matrix(), "]");
            case "Bmatrix" -> fenced("\\{", matrix(), "\\}");
            case "vmatrix" -> fenced("|", matrix(), "|");
            case "Vmatrix" -> fenced("\\|", matrix(), "\\|");
            case "smallmatrix" -> grid(MathEnvironment.SMALLMATRIX, "c".repeat(width));
            case "cases", "dcases" -> grid(MathEnvironment.CASES, "ll");
            case "rcases" ->
                new Term.Fenced(Symbol.NO_DELIMITER, Row.of(grid(MathEnvironment.ARRAY, "ll")), Symbols.of("\\}"));
            case "array" -> array(columns);
            case "eqnarray" -> grid(MathEnvironment.ARRAY, "rcl");
            case "aligned", "align", "alignat", "alignedat", "split", "flalign" -> aligned();
            case "gathered", "gather", "multline" -> equations();
            default -> throw new BadFormula(name + " is not one of the mathematical environments that are allowed");
        };
    }

    private void end(String name) throws BadFormula {
        input.expect("\\end", "\\begin{" + name + "}");
        String ended = input.word("\\end");
        if (!ended.equals(name)) {
            throw new BadFormula("\\begin{" + name + "} is closed by \\end{" + ended + "}");
        }
    }

    private void readRows() throws BadFormula {
        while (true) {
            while (input.skip("\\hline")) {
                rules.add(rows.size());
            }
            List<Row> cells = new ArrayList<>();
            do {
                cells.add(parser.row());
            } while (input.skip("&"));
            boolean more = input.skip("\\\\") || input.skip("\\cr");
            if (more || rows.isEmpty() || !cells.equals(List.of(Row.EMPTY))) {
                rows.add(List.copyOf(cells));
                width = Math.max(width, cells.size());
            }
            if (!more) {
                return;
            }
            parser.budget.line();
            input.skipAdjacent(LEADING);
        }
    }

    private Term equations() throws BadFormula {
        return width == 1 ? grid(MathEnvironment.GATHERED, "c") : aligned();
    }

    private Term aligned() throws BadFormula {
        return grid(MathEnvironment.ALIGNED, "rl".repeat((width + 1) / 2));
    }

    private Term matrix() throws BadFormula {
        boolean plain = width <= MOST_MATRIX_COLUMNS && rules.isEmpty();
        return grid(plain ? MathEnvironment.MATRIX : MathEnvironment.ARRAY, "c".repeat(width));
    }

    private Term array(String columns) throws BadFormula {
        if (columns.length() > 2 * MOST_COLUMNS + 1 || !columns.matches("[lcr|]+")) {
            throw new BadFormula("the columns of an array must be given as l, c, r and |");
        }
        return grid(MathEnvironment.ARRAY, columns);
    }

    private Term grid(MathEnvironment environment, String columns) throws BadFormula {
        if (width > MOST_COLUMNS) {
            throw new BadFormula("it is past the limit of " + MOST_COLUMNS + " columns");
        }
        if (width > columns.replace("|", "").length()) {
            throw new BadFormula("a row of " + environment.texName() + " has too many cells");
        }
        if (!rules.isEmpty() && environment != MathEnvironment.ARRAY) {
            throw new BadFormula("\\hline belongs in an array or a matrix");
        }
        return new Term.Grid(environment, columns, List.copyOf(rows), Set.copyOf(rules));
    }

    private static Term fenced(String opening, Term body, String closing) {
        return new Term.Fenced(Symbols.of(opening), Row.of(body), Symbols.of(closing));
    }
}
