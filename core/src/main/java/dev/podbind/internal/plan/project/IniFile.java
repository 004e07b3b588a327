package dev.podbind.internal.plan.project;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code dist.ini}, {@code weaver.ini} and {@code book.conf}. */
final class IniFile {
    private record Line(String section, String key, String value) {}

    private final List<Line> lines = new ArrayList<>();
    private final Set<String> plugins = new HashSet<>();

    /**
     * Reads sections in brackets, {@code key = value}, and comments after a semicolon.
     *
     * @throws Refusal at any other line
     */
    IniFile(Source source) {
        String section = "";
        int number = 0;
        for (String written : source.text().split("\n", -1)) {
            number++;
            int comment = (" " + written.replace('\t', ' ')).indexOf(" ;");
            String line = (comment < 0 ? written : written.substring(0, comment)).strip();
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.contains("]")) {
                section = line.substring(1, line.indexOf(']')).strip();
                plugins.add(plugin(section));
            } else if (equals > 0) {
                lines.add(new Line(
                        section,
                        line.substring(0, equals).strip(),
                        line.substring(equals + 1).strip()));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw DiagnosticCode.BAD_METADATA.refusal(
                        new Position(source.name(), number, 1), "this is neither a [section] nor key = value");
            }
        }
    }

    void addDistribution(Findings findings) {
        put(
                findings,
                "",
                Map.of(
                        "name",
                        Findings.Field.NAME,
                        "version",
                        Findings.Field.VERSION,
                        "abstract",
                        Findings.Field.SUMMARY,
                        "license",
                        Findings.Field.LICENCE,
                        "copyright_holder",
                        Findings.Field.HOLDER,
                        "copyright_year",
                        Findings.Field.YEAR,
                        "main_module",
                        Findings.Field.MAIN_FILE));
        List<String> authors = new ArrayList<>(values("", "author"));
        authors.addAll(values("", "authors"));
        findings.putAuthors(authors);
        findings.credits = new Credits(authors, true, plugins.contains("PodWeaver"));
        for (Line line : lines) {
            // A bundle passes the second form on to its plugin.
            if ((plugin(line.section()).equals("ExecDir") && line.key().equals("dir"))
                    || line.key().equals("ExecDir.dir")) {
                findings.scripts.add(Findings.path(line.value()));
            }
        }
    }

    void addBook(Findings findings) {
        put(
                findings,
                "book",
                Map.of(
                        "title",
                        Findings.Field.TITLE,
                        "subtitle",
                        Findings.Field.SUMMARY,
                        "language",
                        Findings.Field.LANGUAGE,
                        "author_name",
                        Findings.Field.HOLDER,
                        "copyright_year",
                        Findings.Field.YEAR));
        findings.putAuthors(values("book", "author_name"));
    }

    /** Reads {@code weaver.ini}. Any bundle but that which only prepares the text is taken to write the usual credits. */
    void addWeaving(Findings findings) {
        boolean bundle = plugins.stream().anyMatch(name -> name.startsWith("@") && !name.equals("@CorePrep"));
        findings.credits = new Credits(
                bundle || plugins.contains("Authors") ? findings.credits.authors() : List.of(),
                findings.credits.legal() && (bundle || plugins.contains("Legal")),
                findings.credits.onEveryPage());
        addCollectedCommands(findings);
    }

    /** Returns the ExecDir of {@code [ExecDir / Scripts]}. */
    private static String plugin(String section) {
        return section.split("/", -1)[0].strip();
    }

    /** A section {@code [Collect / METHODS]} names its command, and may give another heading than its own name. */
    private void addCollectedCommands(Findings findings) {
        Map<String, String> headers = new HashMap<>();
        lines.stream()
                .filter(line -> line.key().equals("header"))
                .forEach(line -> headers.put(line.section(), line.value()));
        for (Line line : lines) {
            if (line.section().startsWith("Collect") && line.key().equals("command")) {
                String name = line.section()
                        .substring(line.section().indexOf('/') + 1)
                        .strip();
                findings.collected.put(line.value(), headers.getOrDefault(line.section(), name));
            }
        }
    }

    private void put(Findings findings, String section, Map<String, Findings.Field> fields) {
        fields.forEach((key, field) -> values(section, key).forEach(value -> findings.put(field, value)));
    }

    private List<String> values(String section, String key) {
        return lines.stream()
                .filter(line -> line.section().equals(section) && line.key().equals(key))
                .map(Line::value)
                .toList();
    }
}
