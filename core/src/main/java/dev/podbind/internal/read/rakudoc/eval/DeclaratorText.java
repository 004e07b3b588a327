package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.code.Declaration;
import dev.podbind.internal.read.rakudoc.syntax.BlockParser;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.layout.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Reads a declarator comment: RakuDoc, with the lists and examples that people write in plain text. */
final class DeclaratorText {
    private static final String FENCE = "```";
    private static final int LONGEST_NUMBER = 2;
    private static final int DEEPEST_LIST = 6;

    private final Evaluation evaluation;
    private final Scope scope;
    private final List<Line> lines;
    private final ElementCollector collector = new ElementCollector();
    private int at;

    private DeclaratorText(Evaluation evaluation, Scope scope, List<Line> lines) {
        this.evaluation = evaluation;
        this.scope = scope;
        this.lines = lines;
    }

    static List<Element> of(Declaration declaration, Evaluation evaluation, Scope scope) {
        List<Line> lines = declaration.documentation();
        return lines.stream().anyMatch(BlockParser::startsBlock)
                ? evaluation.blocks.parse(lines, true, scope.inner())
                : new DeclaratorText(evaluation, scope.inner(), lines).read();
    }

    private List<Element> read() {
        while (at < lines.size()) {
            Line line = lines.get(at);
            if (line.isBlank()) {
                at++;
            } else if (isFence(line)) {
                String language = line.text().strip().substring(FENCE.length()).strip();
                at++;
                code(take(next -> !isFence(next)), language.isEmpty() ? "raku" : language);
                at++;
            } else if (!label(line).isEmpty()) {
                list();
            } else if (line.indent() > 0) {
                code(take(next -> next.isBlank() || next.indent() > 0), "raku");
            } else {
                collector.addAll(evaluation.inlines.paragraphs(paragraph(), scope));
            }
        }
        return collector.finish();
    }

    private List<Line> paragraph() {
        int start = at++;
        take(next -> !endsParagraph(next));
        return lines.subList(start, at);
    }

    private boolean endsParagraph(Line line) {
        if (line.isBlank() || isFence(line)) {
            return true;
        }
        // A sentence may be broken before a dash, so one such line alone starts a list only after a colon.
        boolean announced = lines.get(at - 1).text().stripTrailing().endsWith(":");
        if (label(line).isEmpty()) {
            return announced && line.indent() > 1;
        }
        for (int i = at + 1; !announced && i < lines.size() && !lines.get(i).isBlank(); i++) {
            announced = !label(lines.get(i)).isEmpty();
        }
        return announced;
    }

    private void list() {
        Deque<Integer> indents = new ArrayDeque<>();
        while (at < lines.size() && !label(lines.get(at)).isEmpty()) {
            Line first = lines.get(at++);
            String label = label(first);
            while (!indents.isEmpty() && indents.element() >= first.indent()) {
                indents.pop();
            }
            indents.push(first.indent());
            List<Line> text = new ArrayList<>(List.of(first.after(first.skipSpace(0) + label.length())));
            text.addAll(take(next ->
                    !next.isBlank() && !isFence(next) && label(next).isEmpty() && next.indent() >= first.indent()));
            boolean bullet = label.length() == 1;
            collector.addItem(
                    Math.min(indents.size(), DEEPEST_LIST),
                    bullet ? Block.ItemList.Kind.BULLETS : Block.ItemList.Kind.NUMBERS,
                    bullet ? null : List.of(new Span.Text(label, first.start())),
                    evaluation.inlines.paragraphs(text, scope));
            take(Line::isBlank);
        }
    }

    private void code(List<Line> written, String language) {
        List<Line> code = Line.dedented(Line.trimmed(written));
        if (!code.isEmpty()) {
            collector.add(new Element.Verbatim(
                    Block.Code.Kind.CODE, language, evaluation.inlines.verbatim(code, false, scope)));
        }
    }

    private List<Line> take(Predicate<Line> wanted) {
        int start = at;
        while (at < lines.size() && wanted.test(lines.get(at))) {
            at++;
        }
        return lines.subList(start, at);
    }

    private static boolean isFence(Line line) {
        int start = line.skipSpace(0);
        return line.text().startsWith(FENCE, start) && line.text().indexOf('`', start + FENCE.length()) < 0;
    }

    /** Returns the bullet or the number that the line starts with, or "". */
    private static String label(Line line) {
        String text = line.text().stripLeading();
        int digits = 0;
        while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
            digits++;
        }
        String signs = digits == 0 ? "*-•" : digits <= LONGEST_NUMBER ? ".)" : "";
        return text.startsWith(" ", digits + 1) && signs.indexOf(text.charAt(digits)) >= 0
                ? text.substring(0, digits + 1)
                : "";
    }
}
