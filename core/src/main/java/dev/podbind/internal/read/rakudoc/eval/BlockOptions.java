package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.CodeMarks;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.LineRanges;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.internal.read.source.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Reads the options that podbind adds to RakuDoc's, and warns of any option that is nearly one that it knows. */
final class BlockOptions {
    private static final List<String> KNOWN = List.of(
            "allow",
            "alt",
            "bullet",
            "by",
            "callouts",
            "caption",
            "category",
            "column-span",
            "continued",
            "counter",
            "delta",
            "except",
            "form",
            "formatted",
            "header",
            "heading",
            "headlevel",
            "hidden",
            "highlight",
            "id",
            "label",
            "lang",
            "lines",
            "like",
            "load",
            "margin",
            "nested",
            "numalias",
            "numbered",
            "only",
            "region",
            "row-span",
            "span",
            "syntax-highlighting",
            "toc",
            "warn",
            "width",
            "align");
    private static final List<String> FORMATS = List.of("pdf", "fo", "epub", "html", "latex", "man", "markdown");

    /** A name of this length may be two letters off. */
    private static final int LONG_NAME = 7;

    private BlockOptions() {}

    /** Other options are allowed, since documents carry data for other tools in them. */
    static void checkSpelling(Options options, Position position, Evaluation evaluation) {
        for (String name : options.all().keySet()) {
            String meant = KNOWN.contains(name) || name.length() < 3 ? null : Spelling.nearest(name, KNOWN);
            if (meant != null && Spelling.distance(name, meant) <= (meant.length() < LONG_NAME ? 1 : 2)) {
                evaluation.report(DiagnosticCode.BAD_OPTION
                        .warning(position, "the option :" + name + " is unknown, and is ignored")
                        .withHint("did you mean :" + meant + "?"));
            }
        }
    }

    static List<Element> forFormats(Instance block, List<Element> body, Evaluation evaluation) {
        Set<String> only = formats(block, "only", evaluation);
        Set<String> except = formats(block, "except", evaluation);
        boolean item = block.type().isListItem();
        if (!only.isEmpty()) {
            only.removeAll(except);
            return List.of(new Element.Conditional(only, body, List.of(), item));
        }
        return except.isEmpty() ? body : List.of(new Element.Conditional(except, List.of(), body, item));
    }

    /** A name that is far from all of podbind's may be that of someone's own backend. */
    private static Set<String> formats(Instance block, String option, Evaluation evaluation) {
        if (!block.options().has(option)) {
            return Set.of();
        }
        Set<String> names = new HashSet<>(
                List.of(block.options().text(option).toLowerCase(Locale.ROOT).split("[\\s,]+", -1)));
        names.remove("");
        if (names.isEmpty()) {
            evaluation.warn(
                    block.position(),
                    DiagnosticCode.BAD_OPTION,
                    ":" + option + " needs formats, as in :" + option + "<pdf latex>");
        }
        for (String name : new TreeSet<>(names)) {
            String meant = FORMATS.contains(name)
                    ? null
                    : name.equals("md") ? "markdown" : name.equals("tex") ? "latex" : Spelling.nearest(name, FORMATS);
            if (meant != null) {
                evaluation.report(DiagnosticCode.BAD_OPTION
                        .warning(block.position(), "there is no format \"" + name + "\"")
                        .withHint("did you mean \"" + meant + "\"?"));
            }
        }
        return names;
    }

    static CodeMarks marks(Options options, Position position, Evaluation evaluation) {
        if (!options.has("highlight") && !options.has("callouts")) {
            return CodeMarks.NONE;
        }
        LineRanges lines =
                options.flag("highlight", false) ? LineRanges.parse(options.text("highlight")) : LineRanges.NONE;
        if (lines == null) {
            evaluation.warn(
                    position,
                    DiagnosticCode.BAD_OPTION,
                    ":highlight needs lines, as in :highlight<2 4..5>; it is ignored");
        }
        return new CodeMarks(lines == null ? LineRanges.NONE : lines, options.flag("callouts", false), position);
    }
}
