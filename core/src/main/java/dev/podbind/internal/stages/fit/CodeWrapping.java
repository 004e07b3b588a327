package dev.podbind.internal.stages.fit;

import dev.podbind.backend.Medium;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.Runs;
import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Token;
import java.util.ArrayList;
import java.util.List;

/** Breaks code lines that are too wide, at the best boundary between tokens. No character is lost. */
final class CodeWrapping extends LayoutRewriter {
    /** The mark and the space after it. */
    private static final int MARK_COLUMNS = 2;

    private static final int NARROWEST = MARK_COLUMNS + 2;
    private static final Styles CODE = Styles.of(Style.CODE);

    private final Medium medium;

    CodeWrapping(Medium medium) {
        super(medium);
        this.medium = medium;
    }

    @Override
    public void code(Block.Code code) {
        int columns = Math.max(NARROWEST, room() - medium.codePadding() - code.gutter());
        List<Block.Code.Line> lines = new ArrayList<>(code.lines().size());
        for (Block.Code.Line line : code.lines()) {
            String text = Runs.characters(line.text());
            int room = Math.max(NARROWEST, columns - line.badges().size() * Block.Code.Line.BADGE_COLUMNS);
            if (Clusters.columns(text) <= room) {
                lines.add(line);
            } else {
                int first = lines.size();
                wrap(line.text(), text, room, lines);
                for (int i = first; i < lines.size(); i++) {
                    lines.set(
                            i,
                            new Block.Code.Line(
                                    lines.get(i).text(),
                                    i > first,
                                    line.marked(),
                                    i == lines.size() - 1 ? line.badges() : List.of()));
                }
            }
        }
        emit(code.withLines(lines));
    }

    private void wrap(List<Inline> line, String text, int columns, List<Block.Code.Line> lines) {
        int ownIndent = text.length() - text.stripLeading().length();
        int indent = Math.min(ownIndent + 2, (columns - NARROWEST) / 3);
        List<Integer> cuts = new ArrayList<>();
        for (int at = cut(text, 0, columns); at < text.length(); at = cut(text, at, columns - indent - MARK_COLUMNS)) {
            cuts.add(at);
        }
        List<List<Inline>> pieces = Runs.split(line, cuts);
        lines.add(new Block.Code.Line(pieces.get(0), false));
        String face = medium.repertoire().faceFor(Block.Code.Line.CONTINUATION_MARK, CODE);
        for (List<Inline> piece : pieces.subList(1, pieces.size())) {
            List<Inline> continued = new ArrayList<>();
            if (indent > 0) {
                continued.add(new Inline.Text(" ".repeat(indent), CODE));
            }
            continued.add(new Inline.Text(
                    Block.Code.Line.CONTINUATION_MARK, CODE, face == null ? Inline.Text.MAIN_FACE : face, Token.PLAIN));
            continued.add(new Inline.Text(" ", CODE));
            continued.addAll(piece);
            lines.add(new Block.Code.Line(continued, true));
        }
    }

    /** Returns where the piece from {@code start} ends: at the best boundary in the later part of the columns. */
    private static int cut(String text, int start, int columns) {
        int best = start;
        int bestScore = Integer.MIN_VALUE;
        int used = 0;
        for (int at = start, end; at < text.length(); at = end) {
            end = Clusters.end(text, at);
            int score = used + merit(text, at) * columns / 10;
            if (at > start && score >= bestScore) {
                best = at;
                bestScore = score;
            }
            used += Clusters.columns(text, at, end);
            if (used > columns && best > start) {
                return best;
            }
        }
        return text.length();
    }

    /** Returns how many tenths of a line it is worth giving up to break before this character. */
    private static int merit(String text, int at) {
        if (at == 0 || text.charAt(at) == ' ') {
            return 0;
        }
        char before = text.charAt(at - 1);
        char next = text.charAt(at);
        if (before == ' ') {
            return next == '#' ? 7 : at > 1 && ",;".indexOf(text.charAt(at - 2)) >= 0 ? 6 : 5;
        } else if (",;([{/|".indexOf(before) >= 0 && ",;)]}/|".indexOf(next) < 0) {
            return 3;
        }
        return Character.isLetterOrDigit(before) && !Character.isLetterOrDigit(next) && "_'\",;)]}".indexOf(next) < 0
                ? 2
                : 0;
    }
}
