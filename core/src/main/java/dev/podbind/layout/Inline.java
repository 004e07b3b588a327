package dev.podbind.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a line. Text is flat: each run carries all its styles, so a backend needs no stack of fonts. */
public sealed interface Inline {
    void accept(Visitor visitor);

    /** One method for each kind of inline. */
    interface Visitor {
        void text(Text text);

        void link(Link link);

        void anchor(Anchor anchor);

        void indexMark(IndexMark mark);

        void note(Note note);

        void lineBreak();

        void breakPoint();

        void formula(Formula formula);

        void picture(Picture picture);
    }

    /** Whether it only marks a place, and shows nothing. */
    static boolean isMark(Inline inline) {
        return inline instanceof Anchor || inline instanceof IndexMark;
    }

    /** Returns the visible characters, without notes and soft hyphens and with ordinary spaces. */
    static String plain(List<Inline> inlines) {
        StringBuilder plain = new StringBuilder();
        for (Inline inline : inlines) {
            if (inline instanceof Text text) {
                plain.append(text.text().replace("\u00ad", "").replace('\u00a0', ' '));
            } else if (inline instanceof Link link) {
                plain.append(plain(link.content()));
            } else if (inline instanceof Formula formula) {
                plain.append(plain(formula.alt()));
            } else if (inline instanceof Picture picture) {
                plain.append(picture.alt());
            } else if (inline instanceof LineBreak) {
                plain.append(' ');
            }
        }
        return plain.toString();
    }

    /**
     * Characters that the medium can show: never empty, and without controls or line ends. Only code has tabs, in a medium that
     * keeps them. U+00A0 is the one
     * no-break space and U+00AD a place to hyphenate; code lines hold neither. Outside code lines, spaces come singly.
     *
     * @param face what {@link dev.podbind.backend.Repertoire} answered for these characters
     */
    record Text(String text, Styles styles, String face, Token token) implements Inline {
        public static final String MAIN_FACE = "";

        public Text(String text, Styles styles) {
            this(text, styles, MAIN_FACE, Token.PLAIN);
        }

        public Text(String text) {
            this(text, Styles.NONE);
        }

        /** Whether it is code, a path or an option, which keeps its order in a line that runs from right to left. */
        public boolean isLeftToRight() {
            if (styles.monospaced() || styles.has(Style.FILE_NAME)) {
                return true;
            }
            return styles.has(Style.UNHYPHENATED)
                    && text.chars().allMatch(c -> c <= '~')
                    && text.chars().anyMatch(Character::isLetter)
                    && !(Character.isLetter(text.charAt(0))
                            && Character.isLetterOrDigit(text.charAt(text.length() - 1)));
        }

        public Text withText(String other) {
            return new Text(other, styles, face, token);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.text(this);
        }
    }

    /** A link. Its content holds no link, note, anchor or index mark. */
    record Link(Target target, List<Inline> content) implements Inline {
        public Link {
            content = List.copyOf(content);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.link(this);
        }
    }

    /** An invisible place that links lead to. Every id is unique in its publication and matches [a-z][a-z0-9-]*. */
    record Anchor(String id) implements Inline {
        @Override
        public void accept(Visitor visitor) {
            visitor.anchor(this);
        }
    }

    /**
     * An invisible place that an index leads to; present only if the publication shows an index.
     *
     * @param terms the entry, then its subentries
     */
    record IndexMark(String id, List<Index.Term> terms) implements Inline {
        public IndexMark {
            terms = List.copyOf(terms);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.indexMark(this);
        }
    }

    /** A note, at the place of its mark. Numbers start at 1 in each chapter, unless chapters run on. It holds no note. */
    record Note(String id, int number, List<Inline> content) implements Inline {
        public Note {
            content = List.copyOf(content);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.note(this);
        }
    }

    /** The line ends here. */
    record LineBreak() implements Inline {
        @Override
        public void accept(Visitor visitor) {
            visitor.lineBreak();
        }
    }

    /** The line may end here, with no hyphen and no character added to copied text. */
    record BreakPoint() implements Inline {
        @Override
        public void accept(Visitor visitor) {
            visitor.breakPoint();
        }
    }

    /**
     * A formula, for media that typeset them.
     *
     * @param tex LaTeX mathematics that uses listed commands only, and is safe to pass to TeX
     * @param alt the author's alternative text, else a rendering in Unicode
     * @param displayed whether it stands alone, as the only content of a {@link Block.Display}
     */
    record Formula(String tex, MathNode tree, List<Inline> alt, boolean displayed) implements Inline {
        public Formula {
            alt = List.copyOf(alt);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.formula(this);
        }
    }

    /**
     * A picture, for media that show them. The backend scales it down to fit.
     *
     * @param alt the author's description or caption; empty if there is neither
     * @param width null for its natural one
     */
    record Picture(Image image, String alt, @Nullable Width width) implements Inline {
        public Picture(Image image, String alt) {
            this(image, alt, null);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.picture(this);
        }
    }
}
