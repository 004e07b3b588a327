package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.read.source.Spelling;
import dev.podbind.internal.read.source.TypoHeuristics;
import java.util.List;
import java.util.function.Consumer;

/** Names the slips after which Pod6 or RakuDoc is still valid, but text vanishes or changes its role. */
public final class RakuDocTypos {
    private static final List<String> NAMES = List.of(
            "head",
            "item",
            "begin",
            "end",
            "for",
            "para",
            "code",
            "table",
            "defn",
            "pod",
            "rakudoc",
            "nested",
            "section",
            "comment",
            "input",
            "output",
            "formula",
            "citation",
            "cell",
            "row",
            "column",
            "config",
            "alias",
            "place",
            "counter",
            "document",
            "finish",
            "numhead",
            "numitem",
            "TITLE",
            "SUBTITLE");

    /** In capitals these would be semantic blocks, but nobody calls a section so. */
    private static final List<String> NEVER_SEMANTIC = List.of("HEAD", "ITEM", "BEGIN", "PARA", "DEFN");

    private RakuDocTypos() {}

    /** Returns advice for a block that nothing here knows, or "". */
    public static String hintFor(String name) {
        if (List.of("over", "back", "cut").contains(name)) {
            return "that is Perl's Pod; Raku needs no =" + name;
        }
        String base = withoutLevel(name);
        String nearest = Spelling.nearest(base, NAMES);
        return nearest == null ? "" : "did you mean =" + nearest + name.substring(base.length()) + "?";
    }

    private static String withoutLevel(String name) {
        int end = name.length();
        while (end > 1 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(0, end);
    }

    /** Any name in capitals is a semantic block, so a misspelt one raises no other alarm. */
    static void semanticName(Marker marker, Consumer<Diagnostic> diagnostics) {
        String name = marker.name();
        boolean misspelt = name.length() <= "SUBTITLE".length() + 1
                && !name.endsWith("S")
                && !name.equals("TILE")
                && (Spelling.distance(name, "TITLE") == 1 || Spelling.distance(name, "SUBTITLE") == 1);
        if (misspelt || NEVER_SEMANTIC.contains(withoutLevel(name))) {
            diagnostics.accept(DiagnosticCode.UNKNOWN_BLOCK
                    .warning(marker.position(), "=" + name + " is read as a section that is called " + name)
                    .withHint(hintFor(name)));
        }
    }

    /** Looks at the lines under an abbreviated block's first. */
    static void runOn(Marker marker, List<Line> under, Consumer<Diagnostic> diagnostics) {
        boolean heading = marker.type().is("head") || marker.type().is("TITLE");
        if (heading
                && !under.isEmpty()
                && under.get(0).indent() == 0
                && TypoHeuristics.runsOn(
                        "=" + marker.name() + " " + marker.rest().text(),
                        under.get(0).text())) {
            diagnostics.accept(DiagnosticCode.MISSING_BLANK_LINE
                    .warning(under.get(0).start(), "this line is read as part of the =" + marker.name() + " above it")
                    .withHint("put a blank line between them"));
        }
    }

    static void afterEnd(Marker end, Consumer<Diagnostic> diagnostics) {
        String rest = end.rest().text();
        if (!rest.isEmpty() && Character.isLetterOrDigit(rest.charAt(0))) {
            diagnostics.accept(DiagnosticCode.STRAY_TEXT
                    .warning(end.rest().start(), "the text after =end " + end.name() + " is left out")
                    .withHint("move it to a line of its own"));
        }
    }

    static void bareTable(List<Line> paragraph, Consumer<Diagnostic> diagnostics) {
        if (paragraph.size() > 1
                && TypoHeuristics.isMarkdownRule(paragraph.get(1).text())) {
            diagnostics.accept(DiagnosticCode.BAD_TABLE
                    .warning(
                            paragraph.get(0).start(),
                            "these rows stand in no table, so they run together as one paragraph")
                    .withHint("put =table on the line above them"));
        }
    }
}
