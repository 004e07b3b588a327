package dev.podbind.internal.content.math;

import java.util.List;
import java.util.Set;

/** A part of a parsed formula. */
sealed interface Term {
    /** An operation on every kind of term. */
    interface Visitor<T> {
        T symbol(Symbol symbol);

        T row(Row row);

        T text(Text text);

        T fraction(Fraction fraction);

        T root(Root root);

        T scripts(Scripts scripts);

        T fenced(Fenced fenced);

        T sized(Sized sized);

        T accented(Accented accented);

        T lettered(Lettered lettered);

        T wrapped(Wrapped wrapped);

        T stacked(Stacked stacked);

        T grid(Grid grid);
    }

    <T> T accept(Visitor<T> visitor);

    default Role role() {
        return Role.ORDINARY;
    }

    /** One character, number, function name or space. */
    record Symbol(String tex, String glyph, Role role) implements Term {
        /** The missing half of a pair of delimiters. */
        static final Symbol NO_DELIMITER = new Symbol(".", "", Role.BAR);

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.symbol(this);
        }
    }

    /** Terms side by side. */
    record Row(List<Term> terms) implements Term {
        static final Row EMPTY = new Row(List.of());

        public Row {
            terms = List.copyOf(terms);
        }

        static Row of(Term... terms) {
            return new Row(List.of(terms));
        }

        boolean isEmpty() {
            return terms.isEmpty();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.row(this);
        }
    }

    /** Words, as by {@code \text}. */
    record Text(String command, Alphabet alphabet, String text) implements Term {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.text(this);
        }
    }

    /** A fraction or a binomial coefficient. */
    record Fraction(String command, Row top, Row bottom) implements Term {
        boolean isBinomial() {
            return command.endsWith("binom");
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.fraction(this);
        }
    }

    /** A root; the index of a square root is empty. */
    record Root(Row index, Row body) implements Term {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.root(this);
        }
    }

    /** A base with scripts, which may be empty. {@code limits} is {@code \limits}, {@code \nolimits} or empty. */
    record Scripts(Term base, String limits, Row below, Row above) implements Term {
        @Override
        public Role role() {
            return base.role();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.scripts(this);
        }
    }

    /** Terms between delimiters that grow with them. */
    record Fenced(Symbol opening, Row body, Symbol closing) implements Term {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.fenced(this);
        }
    }

    /** A delimiter after {@code \middle}, or after {@code \big} and its kin. */
    record Sized(String command, Symbol delimiter) implements Term {
        @Override
        public Role role() {
            return command.equals("\\middle") ? Role.RELATION : delimiter.role();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.sized(this);
        }
    }

    /** Terms with a mark above or below. */
    record Accented(Accent accent, Row body) implements Term {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.accented(this);
        }
    }

    /** Terms whose letters come from another alphabet. */
    record Lettered(Alphabet alphabet, Row body) implements Term {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.lettered(this);
        }
    }

    /** Terms that a command boxes, hides, resizes or gives another role. */
    record Wrapped(String command, Role role, Row body) implements Term {
        boolean isStyle() {
            return command.endsWith("style");
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.wrapped(this);
        }
    }

    /** A base with small terms below or above it. {@code arrow} is the command of an arrow that grows, or empty. */
    record Stacked(String arrow, Row base, Row below, Row above) implements Term {
        @Override
        public Role role() {
            return base.terms().size() == 1 ? base.terms().get(0).role() : Role.ORDINARY;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.stacked(this);
        }
    }

    /**
     * Rows of cells.
     *
     * @param columns l, c or r for each column, and in an array | for each rule
     * @param rules the numbers of the rows that have a rule above them; one past the last for a rule at the bottom
     */
    record Grid(MathEnvironment environment, String columns, List<List<Row>> rows, Set<Integer> rules) implements Term {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.grid(this);
        }
    }
}
