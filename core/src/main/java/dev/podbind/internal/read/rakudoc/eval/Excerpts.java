package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.LineRanges;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.internal.read.source.Source;
import dev.podbind.internal.read.source.Spelling;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the lines out of a placed file that {@code :lines} and {@code :region} name. */
final class Excerpts {
    /** The comments that Asciidoctor and mdBook know: {@code tag::name[]} and {@code ANCHOR: name}, and their ends. */
    private static final Pattern MARKER =
            Pattern.compile("\\b(?:(tag|end)::([\\w.-]++)\\[]|(ANCHOR|ANCHOR_END):\\s*+([\\w.-]*\\w))");

    private Excerpts() {}

    static boolean areAskedFor(Options options) {
        return options.has("lines") || options.has("region");
    }

    /** Returns the lines without any marker, or null after an error. With both options, a line must be in both. */
    static Span.@Nullable Text of(Source source, Options options, Position position, Consumer<Diagnostic> diagnostics) {
        List<String> lines = source.text().lines().toList();
        LineRanges ranges = LineRanges.parse(options.has("lines") ? options.text("lines") : "1..*");
        if (ranges == null || (options.has("lines") && ranges.highest() > lines.size())) {
            diagnostics.accept(
                    ranges == null
                            ? DiagnosticCode.PLACEMENT
                                    .error(
                                            position,
                                            ":lines<" + Span.oneLine(options.text("lines")) + "> names no lines")
                                    .withHint("write it as :lines<3..6>, :lines<3..*> or :lines<1 5..7>")
                            : DiagnosticCode.PLACEMENT.error(
                                    position,
                                    source.name() + " has no line " + ranges.highest() + "; it ends at line "
                                            + lines.size()));
            return null;
        }
        String region = options.text("region").strip();
        Set<String> regions = new TreeSet<>();
        StringJoiner text = new StringJoiner("\n");
        boolean inside = !options.has("region");
        int first = 0;
        for (int number = 1; number <= lines.size(); number++) {
            Matcher marker = MARKER.matcher(lines.get(number - 1));
            if (isMarker(marker, lines.get(number - 1))) {
                String name = marker.group(2) != null ? marker.group(2) : marker.group(4);
                boolean starts = "tag".equals(marker.group(1)) || "ANCHOR".equals(marker.group(3));
                inside = name.equals(region) ? starts : inside;
                if (starts) {
                    regions.add(name);
                }
            } else if (inside && ranges.has(number)) {
                first = first == 0 ? number : first;
                text.add(lines.get(number - 1));
            }
        }
        if (options.has("region") && !regions.contains(region)) {
            String meant = Spelling.nearest(region, regions);
            diagnostics.accept(DiagnosticCode.PLACEMENT
                    .error(position, source.name() + " has no region \"" + region + "\"")
                    .withHint(
                            meant != null
                                    ? "did you mean \"" + meant + "\"?"
                                    : "put it between comments that hold tag::" + region + "[] and end::" + region
                                            + "[]"));
        } else if (options.has("region") && inside) {
            diagnostics.accept(DiagnosticCode.PLACEMENT.error(
                    position, "the region \"" + region + "\" of " + source.name() + " has no end"));
        } else if (text.toString().isBlank()) {
            diagnostics.accept(DiagnosticCode.PLACEMENT.error(position, "this part of " + source.name() + " is empty"));
        } else {
            return new Span.Text(text.toString(), new Position(source.name(), first, 1));
        }
        return null;
    }

    /** A marker is in a comment that has its line to itself, so code that only mentions one is kept. */
    private static boolean isMarker(Matcher marker, String line) {
        if (!marker.find()) {
            return false;
        }
        String before = line.substring(0, marker.start()).strip();
        return before.matches(
                        "(?i)(?:#|//|--|;|%|/?\\*|<!--|\\(\\*|\\{[-#]|[\"'!]|\\.\\\\\"|\\.\\.|rem\\b|dnl\\b|=comment\\b).*")
                && !before.matches("[\"'].*\\w.*");
    }
}
