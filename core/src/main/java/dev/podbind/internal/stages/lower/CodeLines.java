package dev.podbind.internal.stages.lower;

import dev.podbind.internal.content.highlight.Highlighter;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.Runs;
import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Token;
import java.util.ArrayList;
import java.util.List;

/** Makes the lines of a code block: highlighted, with the common indent removed, and tabs expanded unless they can stay. */
final class CodeLines {
    private static final int TAB_STOP = 8;

    private int column;
    private int offset;

    private boolean inIndent = true;

    /** Which tabs stay. */
    private enum Kept {
        NONE,
        /** In an indented block the others only align columns, which spaces do in any reader. */
        IN_INDENT,
        ALL
    }

    private final Kept kept;

    private CodeLines(Kept kept) {
        this.kept = kept;
    }

    /** Highlights the runs by {@code language}, unless that is {@link Element.Verbatim#NO_LANGUAGE}. */
    static List<Block.Code.Line> of(List<Inline> runs, String language, boolean keepsTabs) {
        CodeLines state = new CodeLines(keepsTabs ? keepable(Runs.characters(runs)) : Kept.NONE);
        List<Inline> spaced = Runs.map(runs, state::expand);
        String text = Runs.characters(spaced);
        Token[] tokens = language.isEmpty() ? null : Highlighter.tokens(language, text);
        return lines(tokens == null ? spaced : Runs.map(spaced, (run, out) -> state.colour(run, tokens, out)), text);
    }

    /** Tabs can stay only if all lines spell their common indent alike, so that it can be cut off. */
    private static Kept keepable(String text) {
        if (text.indexOf('\t') < 0) {
            return Kept.NONE;
        }
        String[] lines = text.replace('\u00a0', ' ').split("\n", -1);
        String margin = margin(lines);
        for (String line : lines) {
            if (line.length() > margin.length() && !line.isBlank() && !isBlank(line.charAt(margin.length()))) {
                return margin.isEmpty() ? Kept.ALL : Kept.IN_INDENT;
            }
        }
        return Kept.NONE;
    }

    /** Returns the white space with which every line that has text starts. */
    private static String margin(String[] lines) {
        String margin = null;
        for (String line : lines) {
            int end = 0;
            while (end < line.length() && isBlank(line.charAt(end))) {
                end++;
            }
            if (end < line.length()) {
                int shared = 0;
                while (shared < end
                        && (margin == null
                                || (shared < margin.length() && margin.charAt(shared) == line.charAt(shared)))) {
                    shared++;
                }
                margin = line.substring(0, shared);
            }
        }
        return margin == null ? "" : margin;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    private void expand(Inline.Text run, List<Inline> out) {
        String text = run.text().replace('\u00a0', ' ').replace("\u00ad", "");
        StringBuilder expanded = new StringBuilder(text.length());
        int start = 0;
        for (int tab = text.indexOf('\t'); tab >= 0; tab = text.indexOf('\t', start)) {
            advance(text.substring(start, tab), expanded);
            int width = TAB_STOP - column % TAB_STOP;
            expanded.append(kept == Kept.ALL || (kept == Kept.IN_INDENT && inIndent) ? "\t" : " ".repeat(width));
            column += width;
            start = tab + 1;
        }
        advance(text.substring(start), expanded);
        if (!expanded.isEmpty()) {
            out.add(run.withText(expanded.toString()));
        }
    }

    private void advance(String text, StringBuilder expanded) {
        int lineStart = text.lastIndexOf('\n') + 1;
        column = (lineStart > 0 ? 0 : column) + Clusters.columns(text.substring(lineStart));
        inIndent = (inIndent || lineStart > 0) && text.substring(lineStart).isBlank();
        expanded.append(text);
    }

    private void colour(Inline.Text run, Token[] tokens, List<Inline> out) {
        String text = run.text();
        for (int start = 0, end; start < text.length(); start = end) {
            Token token = tokens[offset + start];
            end = start;
            while (end < text.length() && tokens[offset + end] == token) {
                end = Clusters.end(text, end);
            }
            out.add(new Inline.Text(text.substring(start, end), run.styles(), run.face(), token));
        }
        offset += text.length();
    }

    /** Cuts the text into pieces that are by turns dropped (indent, trailing space, line end) and kept. */
    private static List<Block.Code.Line> lines(List<Inline> runs, String text) {
        String[] raw = text.split("\n", -1);
        int indent = margin(raw).length();
        List<Integer> cuts = new ArrayList<>();
        int start = 0;
        for (String line : raw) {
            int end = line.length();
            while (end > 0 && isBlank(line.charAt(end - 1))) {
                end--;
            }
            cuts.add(start + Math.min(indent, end));
            cuts.add(start + end);
            start += line.length() + 1;
        }
        List<List<Inline>> pieces = Runs.split(runs, cuts);
        List<Block.Code.Line> lines = new ArrayList<>();
        int used = 0;
        for (int i = 1; i < pieces.size(); i += 2) {
            List<Inline> line = pieces.get(i);
            if (i == 1) {
                line.addAll(0, withoutText(pieces.get(0)));
            }
            line.addAll(withoutText(pieces.get(i + 1)));
            if (!line.isEmpty() || !lines.isEmpty()) {
                lines.add(new Block.Code.Line(line, false));
                used = line.isEmpty() ? used : lines.size();
            }
        }
        return lines.subList(0, used);
    }

    private static List<Inline> withoutText(List<Inline> dropped) {
        return Runs.map(dropped, (run, out) -> {});
    }
}
