package dev.podbind.internal.read.pod;

import dev.podbind.Position;
import dev.podbind.internal.Lines;
import dev.podbind.internal.document.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads the codes in a PseudoPod listing. Program text such as {@code $MAX<3} or {@code ARRAY<int>} stays as it is. */
final class VerbatimCodes {
    private static final String LETTERS = "BCEFGHINRSXZ";

    private final String text;
    private final List<Span> spans = new ArrayList<>();
    private Position position;
    private int done;
    private boolean faulty;

    VerbatimCodes(String text, Position start) {
        this.text = text;
        this.position = start;
    }

    List<Span> read() {
        CodeReader codes = new CodeReader(Flavour.PSEUDOPOD, fault -> faulty = true);
        for (int at = text.indexOf('<', 1); at >= 0; at = text.indexOf('<', Math.max(at, done) + 1)) {
            if (!startsCode(at - 1)) {
                continue;
            }
            addTextUpTo(at - 1);
            faulty = false;
            MarkupScanner.Scanned scanned = MarkupScanner.oneCode(text, at - 1, position, fault -> faulty = true);
            List<Span> code = codes.read(List.of(scanned.code()));
            if (!faulty) {
                spans.addAll(code);
                advance(scanned.end());
            }
        }
        addTextUpTo(text.length());
        return spans;
    }

    private boolean startsCode(int letter) {
        char before = letter == 0 ? ' ' : text.charAt(letter - 1);
        char code = text.charAt(letter);
        boolean inName = (before >= 'A' && before <= 'Z') || (code != 'B' && "$@%_".indexOf(before) >= 0);
        return LETTERS.indexOf(code) >= 0 && (code == 'E' || !inName);
    }

    private void addTextUpTo(int end) {
        if (end > done) {
            spans.add(new Span.Text(text.substring(done, end), position));
            advance(end);
        }
    }

    private void advance(int end) {
        position = Lines.advance(position, text.substring(done, end), end - done);
        done = end;
    }
}
