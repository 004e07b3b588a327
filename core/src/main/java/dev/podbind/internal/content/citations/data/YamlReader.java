package dev.podbind.internal.content.citations.data;

import dev.podbind.internal.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** Reads CSL-YAML: a list of entries, alone or under "references". Only nodes are made, so no tag builds an object. */
final class YamlReader {
    private static final int MOST_VALUES_IN_AN_ENTRY = 50_000;

    private int values;

    private YamlReader() {}

    static void read(String text, Works works) throws BadData {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Limits.EXPANSION.most())
                .build();
        try {
            for (Node document : new Compose(settings).composeAllFromString(text)) {
                for (Node entry : entries(document)) {
                    works.add(new YamlReader().value(entry, 0), line(entry.getStartMark()));
                }
            }
        } catch (MarkedYamlEngineException broken) {
            throw new BadData(line(broken.getProblemMark()), broken.getProblem());
        } catch (YamlEngineException broken) {
            throw new BadData(0, String.valueOf(broken.getMessage()));
        } catch (StackOverflowError tooDeep) {
            // The library recurses for each level, and has no limit of its own.
            throw new BadData(0, "it is nested too deeply");
        }
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0);
    }

    private static List<Node> entries(Node document) {
        Node list = document;
        if (document instanceof MappingNode mapping) {
            for (NodeTuple pair : mapping.getValue()) {
                if (pair.getKeyNode() instanceof ScalarNode key
                        && key.getValue().equals("references")) {
                    list = pair.getValueNode();
                }
            }
        }
        return list instanceof SequenceNode sequence
                ? sequence.getValue()
                : list.getTag().equals(Tag.NULL) ? List.of() : List.of(list);
    }

    private Object value(Node node, int depth) throws BadData {
        if (depth > Works.DEEPEST || ++values > MOST_VALUES_IN_AN_ENTRY) {
            throw new BadData(line(node.getStartMark()), "an entry is nested too deeply, or holds too many values");
        }
        if (node instanceof MappingNode mapping) {
            Map<String, Object> fields = new LinkedHashMap<>();
            for (NodeTuple pair : mapping.getValue()) {
                fields.put(value(pair.getKeyNode(), depth + 1).toString(), value(pair.getValueNode(), depth + 1));
            }
            return fields;
        } else if (node instanceof SequenceNode sequence) {
            List<Object> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(value(item, depth + 1));
            }
            return items;
        }
        return node.getTag().equals(Tag.NULL)
                ? ""
                : ((ScalarNode) node).getValue().strip();
    }
}
