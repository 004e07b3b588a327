package dev.podbind.internal.content.math;

import dev.podbind.internal.content.math.Term.Row;
import dev.podbind.internal.content.math.Term.Symbol;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a formula as one line of text, adding parentheses where the line would be ambiguous. */
final class UnicodeWriter implements Term.Visitor<String> {
    private static final Pattern ATOMIC = Pattern.compile("[\\d.]+|[√∛∜∂d]?[^\\s\\p{M}][\\p{M}\\p{Lm}\\p{No}′⁺⁻₊₋!]*");

    private final Alphabet alphabet;

    /** Whether operators go without spaces, as in scripts. */
    private final boolean tight;

    private UnicodeWriter(Alphabet alphabet, boolean tight) {
        this.alphabet = alphabet;
        this.tight = tight;
    }

    static String write(Row formula) {
        String line = new UnicodeWriter(Alphabet.USUAL, false).operand(formula).replace('\u00a0', ' ');
        return Normalizer.normalize(
                line.replaceAll(" +", " ").replaceAll(" ([,;)])", "$1").replace("( ", "("), Normalizer.Form.NFC);
    }

    private String operand(Row row) {
        return row(row).strip();
    }

    private String small(Row row) {
        return new UnicodeWriter(alphabet, true).operand(row);
    }

    @Override
    public String symbol(Symbol symbol) {
        if (symbol.role() == Role.SPACE) {
            return symbol.glyph().startsWith("-") ? "" : " ";
        }
        return alphabet.isDistinct() && symbol.glyph().length() == 1 ? alphabet.apply(symbol.glyph()) : symbol.glyph();
    }

    @Override
    public String row(Row row) {
        StringBuilder line = new StringBuilder();
        List<Term> terms = AtomJoiner.join(row.terms(), false);
        Role before = Role.OPENING;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            Term next = i + 1 < terms.size() ? terms.get(i + 1) : Symbols.of(")");
            String text = term.accept(this);
            Role role = term.role();
            boolean opens = next.role() == Role.OPENING || next instanceof Term.Fenced;
            boolean factorFollows = opens
                    || next.role().isOperator()
                    || (next.role().endsOperand() && next.role() != Role.CLOSING && !isStop(next));
            if (role == Role.RELATION || (role == Role.BINARY && before.endsOperand())) {
                text = tight && !text.equals("mod") ? text : " " + text + " ";
            } else if (role == Role.PUNCTUATION && !tight) {
                text += " ";
            } else if (role.isOperator()) {
                boolean applied = opens && role != Role.LARGE && role != Role.INTEGRAL && !text.endsWith(")");
                text = (before.endsOperand() ? " " : "") + text + (applied ? "" : " ");
            } else if (isQuotient(term) && (factorFollows || before.endsOperand())) {
                text = "(" + text + ")";
            } else if (factorFollows && text.matches(".*[_^][^\\s()]+") && !opens) {
                text += " ";
            }
            line.append(text);
            before = role == Role.SPACE ? before : role;
        }
        return line.toString();
    }

    private static boolean isStop(Term term) {
        return term instanceof Term.Text || term.equals(Symbols.of("."));
    }

    private static boolean isQuotient(Term term) {
        return term instanceof Term.Fraction fraction
                ? !fraction.isBinomial()
                : term instanceof Row row
                        && row.terms().size() == 1
                        && isQuotient(row.terms().get(0));
    }

    @Override
    public String text(Term.Text text) {
        return text.text();
    }

    @Override
    public String fraction(Term.Fraction fraction) {
        String top = operand(fraction.top());
        String bottom = operand(fraction.bottom());
        if (fraction.isBinomial()) {
            return "C(" + top + ", " + bottom + ")";
        }
        boolean product = top.chars().skip(1).noneMatch(c -> " /+−±∓".indexOf(c) >= 0);
        return (product ? top : enclosed(top)) + "/" + enclosed(bottom);
    }

    @Override
    public String root(Term.Root root) {
        String index = small(root.index());
        String sign = switch (index) {
            case "", "2" -> "√";
            case "3" -> "∛";
            case "4" -> "∜";
            default -> SmallCharacters.raise(index).orElse("(" + index + ")") + "√";
        };
        return sign + enclosed(operand(root.body()));
    }

    @Override
    public String scripts(Term.Scripts scripts) {
        Term base = scripts.base();
        String text = base.accept(this);
        if (base instanceof Term.Accented accented && accented.accent().isBrace()) {
            return text + " [" + (operand(scripts.below()) + " " + operand(scripts.above())).strip() + "]";
        }
        boolean compound = isQuotient(base)
                || base instanceof Term.Root
                || (base instanceof Row row && row.terms().size() > 1);
        return attach(compound ? enclosed(text.strip()) : text, scripts.below(), scripts.above());
    }

    private String attach(String base, Row below, Row above) {
        String low = small(below);
        String high = small(above);
        return base
                + SmallCharacters.lower(low).orElseGet(() -> "_" + enclosed(low))
                + SmallCharacters.raise(high).orElseGet(() -> "^" + enclosed(high));
    }

    @Override
    public String fenced(Term.Fenced fenced) {
        List<Term> terms = fenced.body().terms();
        String body =
                terms.size() == 1 && terms.get(0) instanceof Term.Grid grid ? cells(grid) : operand(fenced.body());
        return fenced.opening().glyph() + body + fenced.closing().glyph();
    }

    @Override
    public String sized(Term.Sized sized) {
        return sized.delimiter().glyph();
    }

    @Override
    public String accented(Term.Accented accented) {
        String body = operand(accented.body());
        Accent accent = accented.accent();
        if (accent.isBrace()) {
            return enclosed(body);
        }
        if (body.replaceAll("\\p{M}", "").codePoints().count() == 1) {
            return body + accent.combining;
        }
        return accent.command().substring(1).replace("wide", "") + "(" + body + ")";
    }

    @Override
    public String lettered(Term.Lettered lettered) {
        return new UnicodeWriter(lettered.alphabet(), tight).row(lettered.body());
    }

    @Override
    public String wrapped(Term.Wrapped wrapped) {
        if (wrapped.command().endsWith("phantom")) {
            return "";
        }
        return wrapped.command().equals("\\boxed") ? "[" + operand(wrapped.body()) + "]" : operand(wrapped.body());
    }

    @Override
    public String stacked(Term.Stacked stacked) {
        return attach(operand(stacked.base()), stacked.below(), stacked.above());
    }

    @Override
    public String grid(Term.Grid grid) {
        return switch (grid.environment()) {
            case CASES -> "{" + cells(grid) + "}";
            case MATRIX, SMALLMATRIX, ARRAY -> "[" + cells(grid) + "]";
            case ALIGNED, GATHERED, SUBSTACK -> cells(grid);
        };
    }

    private String cells(Term.Grid grid) {
        List<String> lines = new ArrayList<>();
        for (List<Row> cells : grid.rows()) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < cells.size(); i++) {
                String cell = operand(cells.get(i));
                boolean continues = (grid.environment() == MathEnvironment.ALIGNED && i % 2 == 1)
                        || (grid.environment() == MathEnvironment.CASES && cell.matches("[a-z]{2,}\\b.*"))
                        || line.toString().endsWith(",");
                line.append(line.isEmpty() || cell.isEmpty() ? "" : continues ? " " : ", ")
                        .append(cell);
            }
            lines.add(line.toString().replaceFirst("[,;]$", ""));
        }
        String joined = String.join(grid.environment() == MathEnvironment.SUBSTACK ? ", " : "; ", lines);
        return grid.environment() == MathEnvironment.ALIGNED ? joined.replace("; = ", " = ") : joined;
    }

    private static String enclosed(String text) {
        return ATOMIC.matcher(text).matches() || isParenthesised(text) ? text : "(" + text + ")";
    }

    private static boolean isParenthesised(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth <= 0) {
                return i > 0 && i == text.length() - 1;
            }
        }
        return false;
    }
}
