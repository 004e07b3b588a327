package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Token;
import java.util.ArrayList;
import java.util.List;

/** Writes sectioning commands. */
final class HeadingWriter {
    private static final List<String> COMMANDS =
            List.of("section", "subsection", "subsubsection", "paragraph", "subparagraph");

    private final TexWriter tex;
    private final InlineWriter inlines;
    private final Places places;

    HeadingWriter(TexWriter tex, InlineWriter inlines, Places places) {
        this.tex = tex;
        this.inlines = inlines;
        this.places = places;
    }

    void section(Block.Heading heading, List<Inline> marks) {
        List<Inline> text = new ArrayList<>(heading.text());
        text.addAll(marks);
        write(commandFor(heading), heading.id(), text, places.isListed(heading.id()));
    }

    /** Writes a heading that stands in a list or a cell, where a sectioning command would lose the indent. */
    void inner(Block.Heading heading, List<Inline> marks) {
        tex.blankLine().open("PodInnerHeading");
        inlines.anchor(new Inline.Anchor(heading.id()));
        if (places.isListed(heading.id())) {
            tex.markup("\\phantomsection\\addcontentsline{toc}{" + commandFor(heading) + "}{");
            inlines.write(movable(heading.text()));
            tex.close();
        }
        inlines.write(ragged(heading.text()));
        inlines.write(marks);
        tex.close().endLine();
    }

    void write(String command, String id, List<Inline> text, boolean listed) {
        tex.blankLine().command(command);
        if (!listed) {
            tex.markup("*");
        } else if (!canMove(text)) {
            tex.markup("[{");
            inlines.write(movable(text));
            tex.markup("}]");
        }
        tex.markup("{");
        inlines.anchor(new Inline.Anchor(id));
        inlines.write(ragged(text));
        tex.close().endLine();
    }

    /** Drops the guards against hyphenation, which ragged lines do not need and which clutter the source. */
    static List<Inline> ragged(List<Inline> text) {
        List<Inline> bare = new ArrayList<>(text.size());
        for (Inline inline : text) {
            bare.add(
                    inline instanceof Inline.Text run
                            ? new Inline.Text(
                                    run.text(), run.styles().without(Style.UNHYPHENATED), run.face(), run.token())
                            : inline);
        }
        return bare;
    }

    private static String commandFor(Block.Heading heading) {
        return COMMANDS.get(Math.min(heading.depth(), COMMANDS.size()) - 1);
    }

    /** Whether the text is fit for the contents, a running head and a bookmark as it stands. */
    static boolean canMove(List<Inline> text) {
        for (Inline inline : text) {
            boolean fit = inline instanceof Inline.Text run
                    ? run.token() == Token.PLAIN && !RunStyles.boxed(run.styles())
                    : inline instanceof Inline.Anchor
                            || inline instanceof Inline.IndexMark
                            || inline instanceof Inline.BreakPoint;
            if (!fit) {
                return false;
            }
        }
        return true;
    }

    /** Returns the words of a heading without its notes, links, marks, formulas and pictures. */
    static List<Inline> movable(List<Inline> text) {
        List<Inline> words = new ArrayList<>();
        for (Inline inline : text) {
            if (inline instanceof Inline.Text run) {
                Styles styles = run.styles()
                        .without(Style.SUPERSCRIPT)
                        .without(Style.SUBSCRIPT)
                        .without(Style.UNHYPHENATED);
                words.add(new Inline.Text(run.text(), styles, run.face(), Token.PLAIN));
            } else if (inline instanceof Inline.Link link) {
                words.addAll(movable(link.content()));
            } else if (inline instanceof Inline.Formula formula) {
                words.addAll(movable(formula.alt()));
            } else if (inline instanceof Inline.Picture picture) {
                words.add(new Inline.Text(picture.alt()));
            } else if (inline instanceof Inline.LineBreak) {
                words.add(new Inline.Text(" "));
            } else if (inline instanceof Inline.BreakPoint) {
                words.add(inline);
            }
        }
        return words;
    }
}
