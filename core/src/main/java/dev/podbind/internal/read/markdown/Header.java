package dev.podbind.internal.read.markdown;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * What stands above a file's text: YAML front matter, or pandoc's title block.
 *
 * @param fields the texts of each key
 * @param length the characters that it takes
 */
record Header(Map<String, List<String>> fields, int length) {
    private static final Header NONE = new Header(Map.of(), 0);
    private static final Pattern OPENING =
            Pattern.compile("---[ \\t]*+\\n(?:#.*+\\n){0,50}+(?=[\"']?[\\w-]++[\"']?[ \\t]*+:|---)");
    private static final Pattern CLOSING = Pattern.compile("(?m)^(?:---|\\.\\.\\.)[ \\t]*+$");

    static Header of(Source source, Consumer<Diagnostic> diagnostics) {
        String text = source.text();
        if (text.startsWith("% ")) {
            return titleBlock(text);
        }
        Matcher closing = CLOSING.matcher(text);
        int start = text.indexOf('\n') + 1;
        if (!OPENING.matcher(text).lookingAt() || !closing.find(start)) {
            return NONE;
        }
        Limits.METADATA_BYTES.check(closing.start(), new Position(source.name(), 1, 1));
        return new Header(
                Yaml.fields(text.substring(start, closing.start()), source.name(), diagnostics), closing.end());
    }

    /** Its lines are the title, the authors and the date. */
    private static Header titleBlock(String text) {
        List<String> lines =
                text.lines().limit(3).takeWhile(line -> line.startsWith("%")).toList();
        List<String> authors =
                lines.size() < 2 ? List.of() : List.of(lines.get(1).substring(1).split(";", -1));
        return new Header(
                Map.of("title", List.of(lines.get(0).substring(1)), "author", authors),
                String.join("\n", lines).length());
    }

    /** Returns the texts of the first of these keys that has any. */
    List<String> all(String... keys) {
        for (String key : keys) {
            List<String> texts = fields.getOrDefault(key, List.of()).stream()
                    .map(Span::oneLine)
                    .filter(text -> !text.isEmpty())
                    .toList();
            if (!texts.isEmpty()) {
                return texts;
            }
        }
        return List.of();
    }

    String first(String... keys) {
        return all(keys).stream().findFirst().orElse("");
    }

    /** Returns the text with spaces for this header, so that all the rest keeps its place. */
    String blankedIn(String text) {
        return length == 0 ? text : text.substring(0, length).replaceAll("[^\\n]", " ") + text.substring(length);
    }

    /** A class of its own, so that a file without front matter loads no YAML parser. Only nodes are made, never objects. */
    private static final class Yaml {
        static Map<String, List<String>> fields(String text, String file, Consumer<Diagnostic> diagnostics) {
            Map<String, List<String>> fields = new HashMap<>();
            try {
                if (new Compose(LoadSettings.builder().build())
                                .composeString(text)
                                .orElse(null)
                        instanceof MappingNode all) {
                    for (NodeTuple pair : all.getValue()) {
                        List<Node> values = pair.getValueNode() instanceof SequenceNode list
                                ? list.getValue()
                                : List.of(pair.getValueNode());
                        fields.put(
                                text(pair.getKeyNode()),
                                values.stream().map(Yaml::textOrName).toList());
                    }
                }
            } catch (YamlEngineException | StackOverflowError broken) {
                MarkedYamlEngineException marked = broken instanceof MarkedYamlEngineException known ? known : null;
                Optional<Mark> mark = marked == null ? Optional.empty() : marked.getProblemMark();
                Position position = new Position(
                        file,
                        mark.map(at -> at.getLine() + 2).orElse(1),
                        mark.map(Mark::getColumn).orElse(0) + 1);
                String cause = marked == null ? "it is too large or nested too deeply" : marked.getProblem();
                diagnostics.accept(DiagnosticCode.BAD_METADATA
                        .warning(position, "the front matter is not valid YAML, so it is passed over: " + cause)
                        .withHint("put a value in quotes if it holds a colon or starts with a sign"));
            }
            return fields;
        }

        /** An author may be a table with a name and an address. */
        private static String textOrName(Node node) {
            for (NodeTuple pair : node instanceof MappingNode table ? table.getValue() : List.<NodeTuple>of()) {
                if (text(pair.getKeyNode()).equals("name")) {
                    return text(pair.getValueNode());
                }
            }
            return text(node);
        }

        private static String text(Node node) {
            return node instanceof ScalarNode scalar && !node.getTag().equals(Tag.NULL) ? scalar.getValue() : "";
        }
    }
}
