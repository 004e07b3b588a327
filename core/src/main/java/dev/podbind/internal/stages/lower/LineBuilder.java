package dev.podbind.internal.stages.lower;

import dev.podbind.internal.document.Unspaced;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import java.util.ArrayList;
import java.util.List;

/** Gathers flat runs, joining those of one style and squeezing white space. */
final class LineBuilder {
    /** What becomes of white space. */
    enum Spacing {
        SQUEEZED,
        /** Squeezed into one no-break space. */
        UNBROKEN,
        /** Each space is a no-break space, and each line end a line break. */
        EXACT,
        /** Left in the text, for {@link CodeLines}. */
        VERBATIM
    }

    private final StringBuilder run = new StringBuilder();
    private final List<Inline> afterLink = new ArrayList<>();
    private final List<Inline> line = new ArrayList<>();
    private List<Inline> out = line;
    private Styles runStyles = Styles.NONE;
    private Styles spaceStyles = Styles.NONE;
    private boolean spaceDue;
    /** Whether the white space that is due holds the end of a source line. */
    private boolean lineEnded;

    private int previous = ' ';
    private boolean tied;
    private boolean lineStarted;
    private boolean linkStarting;
    private boolean inLink;

    void text(String text, Styles styles, Spacing spacing) {
        if (spacing == Spacing.VERBATIM) {
            append(text, 0, text.length(), styles);
            return;
        }
        int start = 0;
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            // A single space between two words is the common case, and stays in its stretch.
            boolean ordinary = c > ' '
                    ? c < 0x85 || (c != 0x85 && c != 0x200b && c != 0x2028 && c != 0x2029)
                    : !isSpace(c)
                            || (c == ' '
                                    && spacing == Spacing.SQUEEZED
                                    && i > start
                                    && i + 1 < characters.length
                                    && isVisibleAscii(characters[i + 1]));
            if (!ordinary) {
                append(text, start, i, styles);
                start = i + 1;
                separator(c, styles, spacing);
            }
        }
        append(text, start, text.length(), styles);
    }

    private static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    private static boolean isVisibleAscii(char c) {
        return c > ' ' && c <= '~';
    }

    private void separator(char c, Styles styles, Spacing spacing) {
        if (c == 0x200b) {
            if (lineStarted && !spaceDue) {
                inline(new Inline.BreakPoint());
            }
        } else if (spacing == Spacing.EXACT && c == '\n') {
            spaceDue = false;
            inline(new Inline.LineBreak());
            lineStarted = false;
        } else if (spacing == Spacing.EXACT) {
            append("\u00a0", 0, 1, styles);
        } else if (spacing == Spacing.UNBROKEN) {
            if (!tied || spaceDue) {
                append("\u00a0", 0, 1, styles);
                tied = true;
            }
        } else if (lineStarted && !spaceDue) {
            spaceDue = true;
            spaceStyles = styles;
        }
        lineEnded |= c == '\n';
    }

    private void append(String text, int start, int end, Styles styles) {
        if (start < end) {
            if (spaceDue && lineEnded && Unspaced.joins(previous, text.codePointAt(start))) {
                spaceDue = false;
            }
            beforeContent();
            previous = text.codePointBefore(end);
            restyle(styles);
            run.append(text.substring(start, end));
        }
    }

    /** Adds something visible that is not text. */
    void inline(Inline inline) {
        beforeContent();
        endRun();
        out.add(inline);
    }

    /** Adds a mark or a note, which clings to the word before it and never stands inside a link. */
    void aside(Inline inline) {
        if (inLink) {
            afterLink.add(inline);
        } else {
            endRun();
            out.add(inline);
            lineStarted |= inline instanceof Inline.Note;
        }
    }

    boolean inLink() {
        return inLink;
    }

    void startLink() {
        inLink = true;
        linkStarting = true;
    }

    void endLink(Target target) {
        if (!linkStarting) {
            endRun();
            line.add(new Inline.Link(target, out));
            out = line;
        }
        inLink = false;
        linkStarting = false;
        afterLink.forEach(this::aside);
        afterLink.clear();
    }

    /** A space is written only once something follows it, so none ends a paragraph or starts or ends a link. */
    private void beforeContent() {
        if (spaceDue) {
            restyle(spaceStyles);
            run.append(' ');
            spaceDue = false;
        }
        if (linkStarting) {
            endRun();
            out = new ArrayList<>();
            linkStarting = false;
        }
        lineStarted = true;
        lineEnded = false;
        previous = ' ';
        tied = false;
    }

    private void restyle(Styles styles) {
        if (!styles.equals(runStyles)) {
            endRun();
            runStyles = styles;
        }
    }

    private void endRun() {
        if (!run.isEmpty()) {
            out.add(new Inline.Text(run.toString(), runStyles));
            run.setLength(0);
        }
    }

    List<Inline> finish() {
        endRun();
        while (!line.isEmpty() && line.get(line.size() - 1) instanceof Inline.LineBreak) {
            line.remove(line.size() - 1);
        }
        while (!line.isEmpty() && line.get(0) instanceof Inline.LineBreak) {
            line.remove(0);
        }
        return line;
    }
}
