package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.code.Argument;
import dev.podbind.internal.read.rakudoc.code.Declaration;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Spells the parameters of {@code MAIN} as the user types them. */
record UsageText(String program, Position position) {
    /** Returns a command line. Raku reads options only before the other arguments. */
    List<Span> line(Declaration candidate, boolean withOptions) {
        List<Argument> arguments = candidate.parameters().stream()
                .map(Declaration::argument)
                .filter(Objects::nonNull)
                .filter(argument -> withOptions || argument.kind() != Argument.Kind.OPTION || !argument.optional())
                .sorted(Comparator.comparing(argument -> argument.kind() != Argument.Kind.OPTION))
                .toList();
        List<Span> line = new ArrayList<>(List.of(styled(Style.BOLD, program)));
        for (Argument argument : arguments) {
            List<Span> word = new ArrayList<>(spelt(argument, "|"));
            if (argument.repeats()) {
                word.add(text(" ..."));
            }
            if (argument.optional()) {
                word.add(0, text("["));
                word.add(text("]"));
            }
            line.add(text(" "));
            line.add(new Span.Spaced(false, word));
        }
        return line;
    }

    /** Returns the term of an argument in the list of options. */
    List<Span> term(Argument argument) {
        return spelt(argument, ", ");
    }

    /** Returns a sentence on its default value, if it has one worth telling. */
    List<Span> standard(Argument argument) {
        String value = argument.standard();
        if (argument.isFlag()) {
            return value.equals("True")
                    ? List.of(
                            text("On by default; "),
                            styled(
                                    Style.BOLD,
                                    "--/"
                                            + argument.names()
                                                    .get(argument.names().size() - 1)),
                            text(" turns it off."))
                    : List.of();
        }
        return value.isEmpty() ? List.of() : List.of(text("Default: "), styled(Style.CODE, value), text("."));
    }

    private List<Span> spelt(Argument argument, String separator) {
        if (argument.kind() != Argument.Kind.OPTION) {
            return List.of(styled(
                    argument.kind() == Argument.Kind.WORD ? Style.BOLD : Style.ITALIC,
                    argument.names().get(0)));
        }
        List<Span> spans = new ArrayList<>();
        for (String name : argument.names().stream()
                .sorted(Comparator.comparing(name -> name.length() > 1))
                .toList()) {
            if (!spans.isEmpty()) {
                spans.add(text(separator));
            }
            spans.add(styled(Style.BOLD, (name.length() > 1 ? "--" : "-") + name));
        }
        if (!argument.isFlag()) {
            // An option without a type is also accepted without a value.
            boolean optional = argument.type().isEmpty() && argument.standard().isEmpty();
            spans.add(text(optional ? "[=" : "="));
            spans.add(styled(Style.ITALIC, argument.type().isEmpty() ? "value" : argument.type()));
            spans.add(text(optional ? "]" : ""));
        }
        return spans;
    }

    private Span styled(Style style, String text) {
        return new Span.Styled(style, List.of(new Span.Styled(Style.UNHYPHENATED, List.of(text(text)))));
    }

    private Span text(String text) {
        return new Span.Text(text, position);
    }
}
