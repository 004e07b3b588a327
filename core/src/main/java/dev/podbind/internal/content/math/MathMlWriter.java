package dev.podbind.internal.content.math;

import static dev.podbind.internal.content.math.MathMl.fence;
import static dev.podbind.internal.content.math.MathMl.leaf;
import static dev.podbind.internal.content.math.MathMl.node;
import static dev.podbind.internal.content.math.MathMl.space;

import dev.podbind.internal.content.math.Term.Row;
import dev.podbind.internal.content.math.Term.Symbol;
import dev.podbind.layout.MathNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a formula in what MathML 3, which EPUB demands, shares with MathML Core, which browsers draw. */
final class MathMlWriter implements Term.Visitor<MathNode> {
    private static final String THIN = "0.167em";
    private static final String APPLICATION = "\u2061";
    private static final String RULE = "0.05em solid";
    private static final Map<String, String> SIZES =
            Map.of("\\big", "1.2em", "\\Big", "1.8em", "\\bigg", "2.4em", "\\Bigg", "3em");

    private final Alphabet alphabet;
    private final boolean displayed;

    private MathMlWriter(Alphabet alphabet, boolean displayed) {
        this.alphabet = alphabet;
        this.displayed = displayed;
    }

    static MathNode write(Row formula, boolean displayed) {
        return node("mrow", new MathMlWriter(Alphabet.USUAL, displayed).terms(formula, Role.OPENING));
    }

    private MathMlWriter displayed(boolean on) {
        return new MathMlWriter(alphabet, on);
    }

    private MathNode small(Row row) {
        return displayed(false).row(row);
    }

    private MathNode script(Row row) {
        return MathMl.tight(small(row));
    }

    @Override
    public MathNode symbol(Symbol symbol) {
        String glyph = symbol.glyph();
        return switch (symbol.role()) {
            case LETTER ->
                alphabet == Alphabet.ROMAN && glyph.charAt(0) < 0x80
                        ? upright(glyph)
                        : leaf("mi", alphabet.apply(glyph));
            case NUMBER -> leaf("mn", alphabet.apply(glyph));
            case ORDINARY -> upright(alphabet.apply(glyph));
            case BAR, OPENING, CLOSING -> leaf("mo", glyph, "stretchy", "false", "lspace", "0", "rspace", "0");
            case BINARY ->
                glyph.equals("mod") ? leaf("mo", glyph, "lspace", "0.278em", "rspace", "0.278em") : leaf("mo", glyph);
            case RELATION -> glyph.equals(":") ? leaf("mo", "∶") : leaf("mo", glyph, "stretchy", "false");
            case PUNCTUATION, INTEGRAL -> leaf("mo", glyph);
            case LARGE -> leaf("mo", glyph, "movablelimits", "false");
            case FUNCTION, LIMIT -> leaf("mi", glyph);
            case SPACE -> space(glyph);
        };
    }

    private static MathNode upright(String glyph) {
        return leaf("mi", glyph, "mathvariant", "normal");
    }

    @Override
    public MathNode row(Row row) {
        List<MathNode> nodes = terms(row, Role.OPENING);
        return nodes.size() == 1 ? nodes.get(0) : node("mrow", nodes);
    }

    private List<MathNode> terms(Row row, Role first) {
        List<MathNode> nodes = new ArrayList<>();
        List<Term> terms = AtomJoiner.join(row.terms(), alphabet == Alphabet.ROMAN);
        Role before = first;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            Role role = term.role();
            boolean named = role == Role.FUNCTION || role == Role.LIMIT;
            if (named && before.endsOperand()) {
                nodes.add(space(THIN));
            }
            if (term instanceof Symbol sign && role == Role.BINARY && (!before.endsOperand() || terms.size() == 1)) {
                nodes.add(leaf("mo", sign.glyph(), "form", "prefix", "lspace", "0", "rspace", "0"));
            } else {
                nodes.add(term.accept(this));
            }
            if (named && i + 1 < terms.size()) {
                Role next = terms.get(i + 1).role();
                boolean operand = next.isOperator() || (next.endsOperand() && next != Role.CLOSING);
                nodes.add(leaf("mo", APPLICATION, "lspace", "0", "rspace", operand ? THIN : "0"));
            }
            before = role == Role.SPACE ? before : role;
        }
        return nodes;
    }

    @Override
    public MathNode text(Term.Text text) {
        // Spaces at the ends of a token would be trimmed.
        return leaf("mtext", text.alphabet().apply(text.text()).replace(' ', '\u00a0'));
    }

    @Override
    public MathNode fraction(Term.Fraction fraction) {
        List<MathNode> parts = List.of(small(fraction.top()), small(fraction.bottom()));
        MathNode stack = fraction.isBinomial()
                ? node(
                        "mrow",
                        List.of(
                                fence("(", "prefix"),
                                node("mfrac", parts, "linethickness", "0"),
                                fence(")", "postfix")))
                : node("mfrac", parts);
        return switch (fraction.command().charAt(1)) {
            case 'd' -> styled(stack, true, 0);
            case 't' -> styled(stack, false, 0);
            default -> stack;
        };
    }

    private static MathNode styled(MathNode content, boolean display, int level) {
        return node(
                "mstyle",
                List.of(content),
                "displaystyle",
                String.valueOf(display),
                "scriptlevel",
                String.valueOf(level));
    }

    @Override
    public MathNode root(Term.Root root) {
        return root.index().isEmpty()
                ? node("msqrt", List.of(row(root.body())))
                : node("mroot", List.of(row(root.body()), small(root.index())));
    }

    @Override
    public MathNode scripts(Term.Scripts scripts) {
        Term base = scripts.base();
        boolean stacked = scripts.limits().isEmpty()
                ? (displayed && (base.role() == Role.LARGE || base.role() == Role.LIMIT))
                        || (base instanceof Term.Accented accented
                                && accented.accent().isBrace())
                : scripts.limits().equals("\\limits");
        return attach(base.accept(this), scripts.below(), scripts.above(), stacked);
    }

    private MathNode attach(MathNode base, Row below, Row above, boolean stacked) {
        if (below.isEmpty()) {
            return above.isEmpty() ? base : node(stacked ? "mover" : "msup", List.of(base, script(above)));
        }
        return above.isEmpty()
                ? node(stacked ? "munder" : "msub", List.of(base, script(below)))
                : node(stacked ? "munderover" : "msubsup", List.of(base, script(below), script(above)));
    }

    @Override
    public MathNode fenced(Term.Fenced fenced) {
        List<MathNode> nodes = terms(fenced.body(), Role.OPENING);
        if (!fenced.opening().glyph().isEmpty()) {
            nodes.add(0, fence(fenced.opening().glyph(), "prefix"));
        }
        if (!fenced.closing().glyph().isEmpty()) {
            nodes.add(fence(fenced.closing().glyph(), "postfix"));
        }
        return node("mrow", nodes);
    }

    @Override
    public MathNode sized(Term.Sized sized) {
        String glyph = sized.delimiter().glyph();
        String size = SIZES.get(sized.command().replaceFirst("[lr]$", ""));
        return size == null
                ? leaf("mo", glyph, "stretchy", "true", "symmetric", "true", "lspace", THIN, "rspace", THIN)
                : leaf(
                        "mo",
                        glyph,
                        "stretchy",
                        "true",
                        "symmetric",
                        "true",
                        "minsize",
                        size,
                        "maxsize",
                        size,
                        "lspace",
                        "0",
                        "rspace",
                        "0");
    }

    @Override
    public MathNode accented(Term.Accented accented) {
        Accent accent = accented.accent();
        if (accent == Accent.OVERLINE || accent == Accent.UNDERLINE) {
            // Few fonts have a bar that grows.
            String side = accent.isBelow() ? "bottom" : "top";
            return node(
                    "mrow",
                    List.of(row(accented.body())),
                    "style",
                    "border-" + side + ":" + RULE + ";padding-" + side + ":0.12em");
        }
        MathNode mark = accent == Accent.VEC
                ? leaf("mo", accent.glyph, "stretchy", "false", "mathsize", "65%")
                : leaf("mo", accent.glyph, "stretchy", String.valueOf(accent.grows()));
        List<MathNode> parts = List.of(row(accented.body()), mark);

        return accent.isBelow() ? node("munder", parts, "accentunder", "true") : node("mover", parts, "accent", "true");
    }

    @Override
    public MathNode lettered(Term.Lettered lettered) {
        return new MathMlWriter(lettered.alphabet(), displayed).row(lettered.body());
    }

    @Override
    public MathNode wrapped(Term.Wrapped wrapped) {
        boolean display = wrapped.isStyle() ? wrapped.command().equals("\\displaystyle") : displayed;
        MathNode body = displayed(display).row(wrapped.body());
        return switch (wrapped.command()) {
            case "\\displaystyle", "\\textstyle" -> styled(body, display, 0);
            case "\\scriptstyle" -> styled(body, false, 1);
            case "\\scriptscriptstyle" -> styled(body, false, 2);
            case "\\boxed" -> node("mrow", List.of(body), "style", "border:" + RULE + ";padding:0.25em");
            case "\\phantom" -> node("mphantom", List.of(body));
            case "\\hphantom" -> node("mpadded", List.of(node("mphantom", List.of(body))), "height", "0", "depth", "0");
            case "\\vphantom" -> node("mpadded", List.of(node("mphantom", List.of(body))), "width", "0");
            case "\\mathbin", "\\mathrel" ->
                body.element().equals("mo") ? body : node("mrow", List.of(space("0.25em"), body, space("0.25em")));
            default -> body;
        };
    }

    @Override
    public MathNode stacked(Term.Stacked stacked) {
        if (stacked.arrow().isEmpty()) {
            return attach(row(stacked.base()), stacked.below(), stacked.above(), true);
        }
        MathNode arrow = leaf("mo", row(stacked.base()).text(), "stretchy", "true");
        Row above = Row.of(Symbols.of("\\;"), stacked.above(), Symbols.of("\\;"));
        return attach(arrow, stacked.below(), above, true);
    }

    @Override
    public MathNode grid(Term.Grid grid) {
        MathEnvironment environment = grid.environment();
        MathMlWriter inCell = displayed(environment.holdsEquations());
        List<MathNode> rows = new ArrayList<>();
        for (int r = 0; r < grid.rows().size(); r++) {
            List<MathNode> cells = new ArrayList<>();
            for (Row cell : grid.rows().get(r)) {
                boolean continues = environment == MathEnvironment.ALIGNED && cells.size() % 2 == 1;
                List<MathNode> content = inCell.terms(cell, continues ? Role.ORDINARY : Role.OPENING);
                if (continues) {
                    // Gives the sign at the start of the cell a left operand, and with that its spacing.
                    content.add(0, leaf("mi", ""));
                }
                cells.add(MathMlCells.cell(grid, r, cells.size(), node("mrow", content)));
            }
            rows.add(node("mtr", cells));
        }
        MathNode table = node("mtable", rows, "displaystyle", String.valueOf(environment.holdsEquations()));
        return switch (environment) {
            case CASES -> node("mrow", List.of(fence("{", "prefix"), table));
            case SMALLMATRIX -> styled(table, false, 1);
            default -> table;
        };
    }
}
