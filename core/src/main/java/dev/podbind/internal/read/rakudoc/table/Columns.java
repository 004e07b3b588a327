package dev.podbind.internal.read.rakudoc.table;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits the lines of a visual table into cells. */
final class Columns {
    private static final Pattern GAP = Pattern.compile("\\h{2,}|\t");
    static final int TAB_STOP = 8;
    private static final int LONGEST_CODE = 300;

    private Columns() {}

    /** Returns each line's cells. {@code barInRule} says that a rule of the table has a bar, as Markdown's has. */
    static List<List<Line>> split(List<Line> lines, boolean barInRule, Consumer<Diagnostic> diagnostics) {
        List<List<Integer>> tight =
                lines.stream().map(line -> separators(line, '|', false)).toList();
        boolean markdown = isMarkdown(lines, tight, barInRule);
        List<List<Integer>> bars = markdown
                ? tight
                : lines.stream().map(line -> separators(line, '|', true)).toList();
        List<List<Integer>> crosses = lines.stream()
                .map(line -> markdown ? List.<Integer>of() : separators(line, '+', true))
                .toList();
        long drawn = IntStream.range(0, lines.size())
                .filter(i -> !bars.get(i).isEmpty() || !crosses.get(i).isEmpty())
                .count();
        // A sum or an alternation in a few cells does not make a drawn table.
        boolean isDrawn = 2 * drawn > lines.size()
                || (2 * drawn == lines.size() && drawn > 0 && !bars.get(0).isEmpty());
        return isDrawn ? atSeparators(lines, bars, crosses, diagnostics) : atGaps(lines);
    }

    /** Markdown needs no space around a bar. That is taken to be meant only if the rows then make a grid. */
    private static boolean isMarkdown(List<Line> lines, List<List<Integer>> tight, boolean barInRule) {
        if (lines.stream()
                .allMatch(line -> separators(line, '|', true).size()
                        == separators(line, '|', false).size())) {
            return false;
        }
        boolean bordered = lines.stream().allMatch(line -> line.text().strip().startsWith("|"));
        int first = tight.get(0).size();
        boolean headerIsTight = separators(lines.get(0), '|', true).size() < first;
        return (bordered || barInRule)
                && first > 0
                && tight.stream().allMatch(row -> row.size() == first || (headerIsTight && row.size() < first));
    }

    private static List<List<Line>> atSeparators(
            List<Line> lines, List<List<Integer>> bars, List<List<Integer>> crosses, Consumer<Diagnostic> diagnostics) {
        List<List<Line>> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            List<Integer> separators = bars.get(i).isEmpty() ? crosses.get(i) : bars.get(i);
            if (!bars.get(i).isEmpty() && !crosses.get(i).isEmpty()) {
                diagnostics.accept(DiagnosticCode.BAD_TABLE.warning(
                        line.position(crosses.get(i).get(0)),
                        "this row has both | and +, so + is taken as text; write \\+ if that is meant"));
            }
            List<Line> cells = new ArrayList<>();
            int start = 0;
            for (int separator : separators) {
                cells.add(line.part(start, separator));
                start = separator + 1;
            }
            cells.add(line.part(start, line.text().length()));
            if (separators.isEmpty() && splitAtGaps(line).size() > 1) {
                diagnostics.accept(DiagnosticCode.BAD_TABLE.warning(
                        line.start(), "this row is parted by spaces, but the others by | or +"));
                cells = splitAtGaps(line);
            }
            rows.add(cells);
        }
        return withoutBorders(rows);
    }

    private static List<List<Line>> withoutBorders(List<List<Line>> rows) {
        int left = rows.stream().allMatch(row -> row.size() > 1 && row.get(0).isBlank()) ? 1 : 0;
        int widest = rows.stream().mapToInt(List::size).max().orElse(0);
        boolean right = rows.stream()
                .allMatch(row -> row.size() < widest || row.get(widest - 1).isBlank());
        int end = Math.max(left, right ? widest - 1 : widest);
        return rows.stream()
                .map(row -> row.subList(left, Math.min(end, row.size())))
                .toList();
    }

    /** Finds each {@code sign} outside markup codes that is not escaped and, if {@code spaced}, has white space around it. */
    private static List<Integer> separators(Line line, char sign, boolean spaced) {
        String text = line.text();
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < text.length(); i = Math.max(i + 1, codeEnd(text, i))) {
            if (text.charAt(i) != sign || (i > 0 && text.charAt(i - 1) == '\\')) {
                continue;
            }
            if (!spaced
                    || ((i == 0 || Line.isSpace(text.charAt(i - 1)))
                            && (i + 1 == text.length() || Line.isSpace(text.charAt(i + 1))))) {
                found.add(i);
            }
        }
        return found;
    }

    /** Returns the end of the markup code at {@code start}, or {@code start} if none is there and closes soon. */
    private static int codeEnd(String text, int start) {
        char opener = start + 1 < text.length() ? text.charAt(start + 1) : ' ';
        if ((opener != '<' && opener != '«') || !Character.isUpperCase(text.charAt(start))) {
            return start;
        }
        char closer = opener == '<' ? '>' : '»';
        int open = 0;
        for (int i = start + 1; i < Math.min(text.length(), start + LONGEST_CODE); i++) {
            open += text.charAt(i) == opener ? 1 : text.charAt(i) == closer ? -1 : 0;
            if (open == 0) {
                return i + 1;
            }
        }
        return start;
    }

    private static List<List<Line>> atGaps(List<Line> lines) {
        List<List<Line>> loose = lines.stream().map(Columns::splitAtGaps).toList();
        List<Integer> starts = columnStarts(lines);
        // Rows that agree in their number of cells need not line up, as they do not where characters are wide.
        boolean agree =
                loose.stream().allMatch(row -> row.size() == loose.get(0).size());
        boolean allTabbed = lines.stream().allMatch(line -> line.text().strip().indexOf('\t') >= 0);
        List<List<Line>> pasted = TabbedRows.split(lines);
        if (pasted != null) {
            return pasted;
        } else if (agree && (allTabbed || loose.get(0).size() >= starts.size())) {
            return loose;
        }
        Limits.TABLE_COLUMNS.check(starts.size(), lines.get(0).start());
        return lines.stream().map(line -> cut(line, starts)).toList();
    }

    private static List<Line> splitAtGaps(Line whole) {
        Line line = whole.after(0);
        List<Line> cells = new ArrayList<>();
        Matcher gap = GAP.matcher(line.text());
        int start = 0;
        while (gap.find()) {
            cells.add(line.part(start, gap.start()));
            start = gap.end();
        }
        if (start < line.text().length()) {
            cells.add(line.part(start, line.text().length()));
        }
        return cells;
    }

    /** Finds the columns of text that follow two or more columns that are blank in every line. */
    private static List<Integer> columnStarts(List<Line> lines) {
        BitSet filled = new BitSet();
        for (Line line : lines) {
            int column = 0;
            for (int i = 0; i < line.text().length(); i++) {
                char c = line.text().charAt(i);
                int next = advance(column, c);
                if (!Line.isSpace(c)) {
                    filled.set(column, next);
                }
                column = next;
            }
        }
        List<Integer> starts = new ArrayList<>();
        for (int at = filled.nextSetBit(0); at >= 0; at = filled.nextSetBit(filled.nextClearBit(at))) {
            if (starts.isEmpty() || !filled.get(at - 2)) {
                starts.add(at);
            }
        }
        return starts;
    }

    private static List<Line> cut(Line line, List<Integer> starts) {
        List<Line> cells = new ArrayList<>();
        int start = 0;
        int column = 0;
        for (int i = 0; i < line.text().length(); i++) {
            while (cells.size() + 1 < starts.size() && column >= starts.get(cells.size() + 1)) {
                cells.add(line.part(start, i));
                start = i;
            }
            column = advance(column, line.text().charAt(i));
        }
        cells.add(line.part(start, line.text().length()));
        return cells;
    }

    /** Counts as Rakudo does: one column for each grapheme. */
    private static int advance(int column, char c) {
        if (c == '\t') {
            return (column / TAB_STOP + 1) * TAB_STOP;
        }
        boolean joins = Character.isLowSurrogate(c) || Character.getType(c) == Character.NON_SPACING_MARK;
        return joins ? column : column + 1;
    }
}
