package dev.podbind.internal.content.math;

import dev.podbind.internal.content.math.Term.Row;
import dev.podbind.internal.content.math.Term.Symbol;
import java.util.stream.Collectors;

/** Writes a formula as LaTeX. Nothing of the source is copied: all comes from the lists of commands. */
final class TexWriter implements Term.Visitor<String> {
    private static final TexWriter USUAL = new TexWriter(Alphabet.USUAL);

    /** An alphabet that lacks characters, and so is applied letter by letter; else the usual one. */
    private final Alphabet partial;

    private TexWriter(Alphabet partial) {
        this.partial = partial;
    }

    static String write(Row formula) {
        String tex = USUAL.terms(formula);
        // A caller that trims the formula must not leave half a command.
        return tex.endsWith("\\ ") ? tex + "{}" : tex;
    }

    private String terms(Row row) {
        StringBuilder tex = new StringBuilder();
        for (Term term : row.terms()) {
            String next = term.accept(this);
            if (!next.isEmpty() && Character.isLetter(next.charAt(0)) && endsInCommand(tex)) {
                tex.append(' ');
            }
            tex.append(next);
        }
        return tex.toString();
    }

    private static boolean endsInCommand(CharSequence tex) {
        int at = tex.length() - 1;
        while (at >= 0 && Character.isLetter(tex.charAt(at))) {
            at--;
        }
        return at >= 0 && at < tex.length() - 1 && tex.charAt(at) == '\\';
    }

    @Override
    public String symbol(Symbol symbol) {
        boolean alphanumeric = symbol.tex().length() == 1
                && Character.isLetterOrDigit(symbol.tex().charAt(0));
        if (partial == Alphabet.USUAL || !alphanumeric) {
            return symbol.tex();
        }
        Alphabet nearest = partial == Alphabet.DOUBLE_STRUCK ? Alphabet.BOLD : Alphabet.ITALIC;
        return (partial.has(symbol.tex().charAt(0)) ? partial : nearest).command + "{" + symbol.tex() + "}";
    }

    @Override
    public String row(Row row) {
        return "{" + terms(row) + "}";
    }

    @Override
    public String text(Term.Text text) {
        return text.text()
                .chars()
                .mapToObj(c -> Words.spell((char) c))
                .collect(Collectors.joining("", text.command() + "{", "}"));
    }

    @Override
    public String fraction(Term.Fraction fraction) {
        return fraction.command() + row(fraction.top()) + row(fraction.bottom());
    }

    @Override
    public String root(Term.Root root) {
        return "\\sqrt" + option(root.index()) + row(root.body());
    }

    private String option(Row option) {
        return option.isEmpty() ? "" : "[" + row(option) + "]";
    }

    @Override
    public String scripts(Term.Scripts scripts) {
        Term base = scripts.base();
        String tex = base.accept(this);
        // These end in scripts of their own, or in no atom at all.
        if (base.role() == Role.SPACE || tex.equals("\\bmod") || tex.equals("\\colon")) {
            tex += "{}";
        } else if (base instanceof Term.Stacked
                || (base instanceof Term.Accented accented
                        && !accented.accent().grows()
                        && !isSimple(accented.body()))) {
            tex = "{" + tex + "}";
        }
        return tex
                + (base instanceof Term.Stacked ? "" : scripts.limits())
                + (scripts.below().isEmpty() ? "" : "_" + row(scripts.below()))
                + (scripts.above().isEmpty() ? "" : "^" + row(scripts.above()));
    }

    private static boolean isSimple(Row row) {
        return row.terms().size() == 1 && !(row.terms().get(0) instanceof Term.Scripts);
    }

    @Override
    public String fenced(Term.Fenced fenced) {
        return "\\left" + fenced.opening().tex() + " " + terms(fenced.body()) + "\\right"
                + fenced.closing().tex();
    }

    @Override
    public String sized(Term.Sized sized) {
        return sized.command() + sized.delimiter().tex();
    }

    @Override
    public String accented(Term.Accented accented) {
        return accented.accent().command() + row(accented.body());
    }

    @Override
    public String lettered(Term.Lettered lettered) {
        if (lettered.alphabet().has('a')) {
            return lettered.alphabet().command + USUAL.row(lettered.body());
        }
        TexWriter letters = new TexWriter(lettered.alphabet());
        return lettered.body().terms().size() == 1
                        && lettered.body().terms().get(0).role() == Role.LETTER
                        && isSimple(lettered.body())
                ? letters.terms(lettered.body())
                : letters.row(lettered.body());
    }

    @Override
    public String wrapped(Term.Wrapped wrapped) {
        if (wrapped.isStyle()) {
            return "{" + wrapped.command() + " " + terms(wrapped.body()) + "}";
        }
        return wrapped.command() + row(wrapped.body()) + (wrapped.role() == Role.FUNCTION ? "\\nolimits" : "");
    }

    @Override
    public String stacked(Term.Stacked stacked) {
        if (!stacked.arrow().isEmpty()) {
            return stacked.arrow() + option(stacked.below()) + row(stacked.above());
        }
        String tex = stacked.below().isEmpty()
                ? "\\overset" + row(stacked.above()) + row(stacked.base())
                : "\\underset" + row(stacked.below()) + row(stacked.base());
        return stacked.role() == Role.RELATION ? "\\mathrel{" + tex + "}" : tex;
    }

    @Override
    public String grid(Term.Grid grid) {
        StringBuilder body = new StringBuilder();
        int count = grid.rows().size();
        for (int i = 0; i < count; i++) {
            String line = grid.rows().get(i).stream().map(this::terms).collect(Collectors.joining(" & "));
            body.append(i > 0 ? " \\\\ " : "").append(grid.rules().contains(i) ? "\\hline " : "");
            // Else it would be taken for an option of what comes before.
            body.append(line.isEmpty() || line.startsWith("[") || line.startsWith("*") ? "{}" : "")
                    .append(line);
        }
        body.append(grid.rules().contains(count) ? " \\\\ \\hline" : "");
        if (grid.environment() == MathEnvironment.SUBSTACK) {
            return "\\substack{" + body + "}";
        }
        String name = "{" + grid.environment().texName() + "}";
        String columns = grid.environment() == MathEnvironment.ARRAY ? "{" + grid.columns() + "}" : "";
        // The braces hide its & and \\ from a table around it.
        return "{\\begin" + name + columns + " " + body + " \\end" + name + "}";
    }
}
