package dev.podbind.internal.run;

import dev.podbind.Diagnostic;
import dev.podbind.Severity;
import dev.podbind.backend.DiagnosticCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the warnings that are worth the user's eye.
 *
 * @param allowed the codes that the user wants no warning of
 * @param strict whether matters of style count too
 */
record Warnings(List<String> allowed, boolean strict) {
    static final Warnings USUAL = new Warnings(List.of(), false);

    /** These name a habit of writing, rather than a fault in one place. */
    private static final List<DiagnosticCode> HABITS = List.of(
            DiagnosticCode.DEPRECATED_LINK,
            DiagnosticCode.UNKNOWN_BLOCK,
            DiagnosticCode.UNSHOWN_REGION,
            DiagnosticCode.MISSING_BLANK_LINE,
            DiagnosticCode.STYLE);

    /** Leaves out those that are allowed, and gives each habit once, at its first place and with a count. */
    List<Diagnostic> chosen(List<Diagnostic> sorted) {
        Map<String, List<Diagnostic>> groups = new LinkedHashMap<>();
        for (Diagnostic diagnostic : sorted) {
            boolean warning = diagnostic.severity() == Severity.WARNING;
            // podchecker accepts the old form of a link, and it changes nothing that a reader sees.
            boolean quiet =
                    allowed.contains(diagnostic.code()) || (!strict && DiagnosticCode.DEPRECATED_LINK.isOf(diagnostic));
            if (!warning || !quiet) {
                groups.computeIfAbsent(
                                warning ? habitOf(diagnostic) : diagnostic.toString(), unused -> new ArrayList<>())
                        .add(diagnostic);
            }
        }
        List<Diagnostic> chosen = new ArrayList<>();
        for (List<Diagnostic> group : groups.values()) {
            chosen.add(group.size() == 1 ? group.get(0) : counted(group));
        }
        return chosen;
    }

    private static String habitOf(Diagnostic warning) {
        if (DiagnosticCode.DEPRECATED_LINK.isOf(warning)) {
            return warning.code();
        }
        return HABITS.stream().anyMatch(code -> code.isOf(warning))
                ? warning.code() + " " + warning.message()
                : warning.toString();
    }

    private static Diagnostic counted(List<Diagnostic> group) {
        Diagnostic first = group.get(0);
        long files = group.stream().map(one -> one.position().file()).distinct().count();
        String count = " (" + group.size() + " times" + (files > 1 ? " in " + files + " files)" : ")");
        return new Diagnostic(first.severity(), first.position(), first.code(), first.message() + count, first.hint());
    }
}
