package dev.podbind.internal.plan.project;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads {@code META.json}, {@code META.yml} and {@code META6.json}. JSON is read as the YAML that it also is. */
final class MetaFile {
    /** The texts of each key at the top: its one value, or the items of its list. */
    private final Map<String, List<String>> values = new HashMap<>();

    private final Map<String, String> provides = new HashMap<>();

    private MetaFile() {}

    /**
     * Adds what the file says.
     *
     * @throws Refusal if it is broken
     */
    static void read(Source source, Findings findings) {
        MetaFile meta = new MetaFile();
        // YAML takes no tab where JSON does, and JSON has none inside a string.
        String text = source.name().endsWith(".json") ? source.text().replace('\t', ' ') : source.text();
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 2).build();
        try {
            meta.collect(new Parse(settings).parseString(text), Position.of(source.name()));
        } catch (MarkedYamlEngineException broken) {
            Position position = broken.getProblemMark()
                    .map(mark -> new Position(source.name(), mark.getLine() + 1, mark.getColumn() + 1))
                    .orElse(Position.of(source.name()));
            throw DiagnosticCode.BAD_METADATA.refusal(position, broken.getProblem());
        } catch (YamlEngineException broken) {
            throw DiagnosticCode.BAD_METADATA.refusal(Position.of(source.name()), String.valueOf(broken.getMessage()));
        }
        if (meta.all("name").isEmpty()) {
            throw DiagnosticCode.BAD_METADATA.refusal(Position.of(source.name()), "it gives no name");
        }
        meta.addTo(findings);
    }

    /** Works on events, so that an alias is never expanded and a version such as 1.10 stays as it is written. */
    private void collect(Iterable<Event> events, Position file) {
        int depth = 0;
        String key = null;
        String module = null;
        boolean inList = false;
        for (Event event : events) {
            if (event instanceof CollectionStartEvent) {
                Limits.NESTED_BLOCKS.check(++depth, file);
                inList = depth == 2 ? event instanceof SequenceStartEvent : inList;
            } else if (event instanceof CollectionEndEvent) {
                depth--;
                key = depth == 1 ? null : key;
                module = null;
            } else if (event instanceof NodeEvent) {
                String text = event instanceof ScalarEvent scalar && !isNull(scalar) ? scalar.getValue() : "";
                if (depth == 1 && key == null) {
                    key = text;
                } else if (key != null && (depth == 1 || (depth == 2 && inList))) {
                    values.computeIfAbsent(key, unused -> new ArrayList<>()).add(text);
                    key = depth == 1 ? null : key;
                } else if (depth == 2 && "provides".equals(key)) {
                    if (module != null) {
                        provides.putIfAbsent(Findings.path(text), module);
                    }
                    module = module == null ? text : null;
                }
            }
        }
    }

    private static boolean isNull(ScalarEvent scalar) {
        return scalar.isPlain()
                && (scalar.getValue().equals("~") || scalar.getValue().equals("null"));
    }

    private void addTo(Findings findings) {
        findings.put(Findings.Field.NAME, all("name").get(0));
        all("version").forEach(version -> findings.put(Findings.Field.VERSION, version));
        all("abstract").forEach(summary -> findings.put(Findings.Field.SUMMARY, summary));
        all("description").forEach(summary -> findings.put(Findings.Field.SUMMARY, summary));
        findings.put(Findings.Field.LICENCE, String.join(", ", all("license")));
        findings.putAuthors(all("authors"));
        findings.putAuthors(all("author"));
        provides.forEach(findings.modules::putIfAbsent);
    }

    private List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }
}
