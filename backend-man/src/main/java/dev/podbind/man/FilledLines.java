package dev.podbind.man;

import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills lines with words, as roff would. A word is cut only if it is wider than a whole line. */
final class FilledLines {
    private final int room;
    private final List<List<Inline>> lines = new ArrayList<>();
    private final List<Inline.Text> word = new ArrayList<>();
    private List<Inline> line = new ArrayList<>();
    private Inline.@Nullable Text space;
    private int width;
    private int wordWidth;

    private FilledLines(int room) {
        this.room = Math.max(room, 2);
    }

    static List<List<Inline>> of(List<Inline> runs, int room) {
        FilledLines filled = new FilledLines(room);
        for (List<Inline> source : InlineWriter.lines(runs)) {
            for (Inline run : source) {
                if (run instanceof Inline.Text text) {
                    filled.add(text);
                }
            }
            filled.endWord();
            filled.endLine();
        }
        return filled.lines;
    }

    private void add(Inline.Text run) {
        String text = run.text();
        int start = 0;
        int next;
        for (int at = 0; at < text.length(); at = next) {
            int character = text.codePointAt(at);
            next = at + Character.charCount(character);
            int columns = Widths.of(character);
            // Chinese and Japanese have no spaces, and may be broken before a letter.
            if (character == ' ' || wordWidth + columns > room || (columns == 2 && Character.isLetter(character))) {
                extendWord(run, start, at);
                endWord();
                start = at;
            }
            if (character == ' ') {
                space = run.withText(" ");
                start = next;
            } else {
                wordWidth += columns;
            }
        }
        extendWord(run, start, text.length());
    }

    private void extendWord(Inline.Text run, int start, int end) {
        if (start < end) {
            word.add(run.withText(run.text().substring(start, end)));
        }
    }

    private void endWord() {
        if (word.isEmpty()) {
            return;
        } else if (width + (space == null ? 0 : 1) + wordWidth > room && width > 0) {
            endLine();
        } else if (space != null && width > 0) {
            line.add(space);
            width++;
        }
        line.addAll(word);
        width += wordWidth;
        word.clear();
        wordWidth = 0;
        space = null;
    }

    private void endLine() {
        lines.add(line);
        line = new ArrayList<>();
        width = 0;
    }
}
