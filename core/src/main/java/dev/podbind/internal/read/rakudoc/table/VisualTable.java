package dev.podbind.internal.read.rakudoc.table;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.source.TypoHeuristics;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A table that is drawn with white space, bars and rules.
 *
 * @param rows for each row its cells, and for each cell its lines
 */
public record VisualTable(boolean hasHeader, List<List<List<Line>>> rows) {
    private static final char BLANK = ' ';

    public static VisualTable read(List<Line> lines, Consumer<Diagnostic> diagnostics) {
        List<Line> content = new ArrayList<>();
        // The rules between content, by the index of the line that follows them.
        TreeMap<Integer, Character> rules = new TreeMap<>();
        boolean drawsRules = lines.stream().anyMatch(line -> ruleOf(line, false) > BLANK);
        for (Line line : lines) {
            // A row of single dashes may be one of empty cells, but not where the header's rule is due.
            char rule = ruleOf(line, !drawsRules && content.size() == 1 && rules.isEmpty());
            if (rule == 0) {
                content.add(line);
            } else if (rule == BLANK) {
                rules.putIfAbsent(content.size(), rule);
            } else {
                Character before = rules.put(content.size(), rule);
                if (before != null && before != BLANK && !content.isEmpty()) {
                    diagnostics.accept(DiagnosticCode.BAD_TABLE.warning(line.start(), "two rules with no row between"));
                }
            }
        }
        rules.remove(0);
        rules.remove(content.size());
        boolean hasHeader = hasHeader(List.copyOf(rules.values()));
        boolean linePerRow = rules.size() <= (hasHeader ? 1 : 0);

        List<List<List<Line>>> rows = new ArrayList<>();
        List<List<Line>> split = Columns.split(
                content, lines.stream().anyMatch(line -> TypoHeuristics.isMarkdownRule(line.text())), diagnostics);
        for (int i = 0; i < split.size(); i++) {
            boolean inHeader = hasHeader && i < rules.firstKey();
            if (i == 0 || rules.containsKey(i) || (linePerRow && !inHeader)) {
                rows.add(new ArrayList<>());
            }
            append(split.get(i), rows.get(rows.size() - 1));
        }
        return new VisualTable(hasHeader, rows);
    }

    private static void append(List<Line> cells, List<List<Line>> row) {
        for (int column = 0; column < cells.size(); column++) {
            if (column == row.size()) {
                row.add(new ArrayList<>());
            }
            Line cell = cells.get(column).after(0);
            if (!cell.isBlank()) {
                String text = cell.text().stripTrailing().replace("\\|", "|").replace("\\+", "+");
                row.get(column).add(new Line(text, cell.start()));
            }
        }
    }

    private static boolean hasHeader(List<Character> rules) {
        return !rules.isEmpty()
                && (rules.size() == 1 || rules.get(0) == '=' || !rules.get(0).equals(rules.get(1)));
    }

    /** Returns the character that a rule is drawn with, {@link #BLANK} for a blank line, and 0 for content. */
    private static char ruleOf(Line line, boolean mayBeShort) {
        if (line.isBlank()) {
            return BLANK;
        }
        // Markdown's colons say how a column is aligned.
        String text = TypoHeuristics.isMarkdownRule(line.text())
                ? line.text().replace(":-", "--").replace("-:", "--")
                : line.text();
        char rule = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean doubled = i > 0 && text.charAt(i - 1) == c;
            if (c == '-' || c == '=' || c == '_') {
                boolean joined = i > 0 && (text.charAt(i - 1) == '+' || text.charAt(i - 1) == '|');
                rule = doubled || joined || mayBeShort ? c : rule;
            } else if (!Line.isSpace(c) && (doubled || (c != '+' && c != '|'))) {
                return 0;
            }
        }
        return rule;
    }
}
