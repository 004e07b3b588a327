package dev.podbind.cli;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.read.source.Source;
import dev.podbind.internal.run.MessageText;
import dev.podbind.internal.stages.assemble.Version;
import dev.podbind.internal.text.Urls;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Diagnostics in the forms that CI services show beside the source. */
final class CiReports {
    private CiReports() {}

    /** Returns a workflow command of GitHub Actions for each. */
    static String github(List<Diagnostic> diagnostics) {
        StringBuilder commands = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            Position at = diagnostic.position();
            List<String> properties = new ArrayList<>();
            if (isFile(at)) {
                properties.add("file=" + data(path(at)).replace(":", "%3A").replace(",", "%2C"));
            }
            if (at.line() > 0) {
                properties.addAll(List.of("line=" + at.line(), "endLine=" + at.endLine()));
            }
            // GitHub takes columns only within one line, and counts the last one in.
            if (at.line() > 0 && at.endLine() == at.line()) {
                properties.addAll(
                        List.of("col=" + at.column(), "endColumn=" + Math.max(at.column(), at.endColumn() - 1)));
            }
            properties.add("title=" + diagnostic.code());
            commands.append("::" + level(diagnostic) + " " + String.join(",", properties) + "::"
                    + data(message(diagnostic)) + "\n");
        }
        return commands.toString();
    }

    private static String data(String text) {
        return MessageText.printable(text).replace("%", "%25");
    }

    /** Returns a log in SARIF 2.1.0. */
    static String sarif(List<Diagnostic> diagnostics) {
        String rules = diagnostics.stream()
                .map(Diagnostic::code)
                .distinct()
                .sorted()
                .map(code -> "{\"id\": " + MessageText.json(code) + "}")
                .collect(Collectors.joining(", "));
        String results =
                diagnostics.stream().map(one -> "\n      " + result(one)).collect(Collectors.joining(","));
        return """
                {
                  "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
                  "version": "2.1.0",
                  "runs": [{
                    "tool": {"driver": {"name": "podbind", "version": %s, "rules": [%s]}},
                    "columnKind": "unicodeCodePoints",
                    "results": [%s
                    ]
                  }]
                }
                """.formatted(MessageText.json(Version.NUMBER), rules, results);
    }

    private static String result(Diagnostic diagnostic) {
        Position at = diagnostic.position();
        String end = at.endLine() == at.line() && at.endColumn() <= at.column()
                ? ""
                : ", \"endLine\": " + at.endLine() + ", \"endColumn\": " + at.endColumn();
        String region = at.line() == 0
                ? ""
                : ", \"region\": {\"startLine\": " + at.line() + ", \"startColumn\": " + at.column() + end + "}";
        String path = Urls.encodeRelative(
                path(at).replace("%", "%25").replace("#", "%23").replace("?", "%3F"));
        String uri = MessageText.json(path.startsWith("/") ? "file://" + path : path);
        String location = !isFile(at)
                ? ""
                : ", \"locations\": [{\"physicalLocation\": {\"artifactLocation\": {\"uri\": " + uri + "}" + region
                        + "}}]";
        return "{\"ruleId\": " + MessageText.json(diagnostic.code()) + ", \"level\": \"" + level(diagnostic)
                + "\", \"message\": {\"text\": " + MessageText.json(message(diagnostic)) + "}" + location + "}";
    }

    private static boolean isFile(Position position) {
        return !position.equals(Usage.PROGRAM) && !position.file().equals(Source.STANDARD_INPUT);
    }

    /** The services match a path only as the repository spells it. */
    private static String path(Position position) {
        return position.file().replace(File.separatorChar, '/').replaceFirst("^(\\./)+", "");
    }

    private static String level(Diagnostic diagnostic) {
        return diagnostic.severity().name().toLowerCase(Locale.ROOT);
    }

    private static String message(Diagnostic diagnostic) {
        return diagnostic.message() + (diagnostic.hint().isEmpty() ? "" : "; " + diagnostic.hint());
    }
}
