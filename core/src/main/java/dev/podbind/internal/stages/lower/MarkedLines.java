package dev.podbind.internal.stages.lower;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.CodeMarks;
import dev.podbind.internal.text.Runs;
import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marks the lines of a block of code that the author names, and finds its call-outs. */
final class MarkedLines {
    private static final Pattern NUMBER = Pattern.compile("<([1-9]\\d?)>");

    /** Call-outs at the end of a line, perhaps before the end of their comment. */
    private static final Pattern CALLOUTS =
            Pattern.compile("(<[1-9]\\d?>(?: ?<[1-9]\\d?>){0,8})( ?(?:\\*/|-->|\\*\\)))?$");

    /** The start of a comment that holds nothing else. */
    private static final Pattern OPENER =
            Pattern.compile("(?:^|(?<=\\s))(?:#|//|--|;;?|%|/\\*|<!--|\\(\\*|\"|')$|(?:#|//)$");

    private final CodeMarks marks;
    private final boolean drawn;
    private final Consumer<Diagnostic> diagnostics;
    private final SortedSet<Integer> numbers = new TreeSet<>();

    /** {@code drawn} says whether the backend draws marks and badges, or needs them spelt out in the text. */
    MarkedLines(CodeMarks marks, boolean drawn, Consumer<Diagnostic> diagnostics) {
        this.marks = marks;
        this.drawn = drawn;
        this.diagnostics = diagnostics;
    }

    List<Block.Code.Line> apply(List<Block.Code.Line> lines) {
        if (marks.highlighted().highest() > lines.size()) {
            warn(":highlight names line " + marks.highlighted().highest() + ", but only " + lines.size()
                    + " are shown");
        }
        List<Block.Code.Line> result = new ArrayList<>();
        for (Block.Code.Line line : lines) {
            boolean marked = marks.highlighted().has(result.size() + 1);
            List<Integer> badges = new ArrayList<>();
            List<Inline> text = marks.callouts() ? withoutCallouts(line.text(), badges) : line.text();
            result.add(new Block.Code.Line(
                    marked && !drawn ? bold(text) : text, false, marked, drawn ? badges : List.of()));
            numbers.addAll(badges);
        }
        return result;
    }

    boolean hasCallouts() {
        return !numbers.isEmpty();
    }

    void checkExplanations(int items) {
        if (items == 0) {
            warn("no numbered list follows this code to explain its call-outs");
        } else if (numbers.last() > items) {
            warn("the list after this code has no item for the call-out <" + numbers.last() + ">");
        } else if (numbers.size() < items) {
            warn("the list after this code has " + items + " items, but the code has only " + numbers.size()
                    + " call-outs");
        }
    }

    private List<Inline> withoutCallouts(List<Inline> line, List<Integer> badges) {
        String text = Runs.characters(line);
        Matcher callouts = CALLOUTS.matcher(text);
        if (!callouts.find()) {
            return line;
        }
        String before = text.substring(0, callouts.start()).stripTrailing();
        Matcher opener = OPENER.matcher(before);
        boolean bare = opener.find();
        // In @cups<1> or Array<2> it is code.
        if (!bare && before.length() == callouts.start() && !before.isEmpty()) {
            return line;
        }
        NUMBER.matcher(callouts.group(1)).results().forEach(number -> badges.add(Integer.valueOf(number.group(1))));
        int start = !drawn
                ? callouts.start()
                : bare ? before.substring(0, opener.start()).stripTrailing().length() : before.length();
        List<List<Inline>> pieces = Runs.split(line, List.of(start, drawn && bare ? text.length() : callouts.end(1)));
        List<Inline> kept = new ArrayList<>(pieces.get(0));
        if (!drawn) {
            // It stays in its comment, so that a copy of the code still runs.
            kept.add(new Inline.Text(
                    callouts.group(1).replace('<', '(').replace('>', ')'),
                    Styles.of(Style.CODE).with(Style.BOLD)));
        }
        kept.addAll(Runs.map(pieces.get(1), (run, out) -> {}));
        kept.addAll(pieces.get(2));
        return kept;
    }

    private static List<Inline> bold(List<Inline> text) {
        return Runs.map(
                text,
                (run, out) ->
                        out.add(new Inline.Text(run.text(), run.styles().with(Style.BOLD), run.face(), run.token())));
    }

    private void warn(String message) {
        diagnostics.accept(DiagnosticCode.BAD_OPTION.warning(marks.position(), message));
    }
}
