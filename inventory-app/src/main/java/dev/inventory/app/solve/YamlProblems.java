package dev.inventory.app.solve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.io.UnusableException;
import dev.inventory.io.text.Text;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads YAML as JSON trees, with aliases and merges expanded within limits. Jackson would read an alias as its name. */
final class YamlProblems {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final int MOST_VALUES = 1_000_000;

    /** A leading zero makes text, so that 010 is neither eight nor ten by surprise. */
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?((0|[1-9]\\d{0,99})(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

    /** Fields that hold a name, which keeps its spelling: 1.10 is not 1.1. */
    private static final Set<String> NAMES = Set.of("id", "name", "to");

    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final String name;
    private int values;

    private YamlProblems(String name) {
        this.name = name;
    }

    static List<JsonNode> documents(String name, String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new UnusableException(name + " is over the limit of " + Text.count(MOST_CHARACTERS, "character")
                    + " of YAML. Use JSON Lines.");
        }
        var options = new LoaderOptions();
        options.setNestingDepthLimit(2 * ProblemReader.DEEPEST);
        options.setMaxAliasesForCollections(MOST_VALUES);
        var reader = new YamlProblems(name);
        List<JsonNode> documents = new ArrayList<>();
        try {
            // Text pasted from a web page has no-break spaces, which YAML does not count as spaces.
            for (Node document : new Yaml(options).composeAll(new StringReader(text.replace('\u00a0', ' ')))) {
                documents.add(reader.convert(document, 0));
            }
        } catch (MarkedYAMLException malformed) {
            throw reader.refusal(malformed.getProblemMark(), malformed.getProblem() + ". Correct the syntax.");
        } catch (YAMLException unreadable) {
            String reason = String.valueOf(unreadable.getMessage());
            throw new UnusableException(name + ": "
                    + (reason.startsWith("Nesting") ? ProblemReader.TOO_DEEP : reason + ". Correct the syntax."));
        }
        documents.removeIf(JsonNode::isNull);
        return documents;
    }

    private JsonNode convert(Node node, int depth) {
        if (depth > ProblemReader.DEEPEST) {
            throw refusal(node.getStartMark(), ProblemReader.TOO_DEEP);
        } else if (++values > MOST_VALUES) {
            throw refusal(
                    node.getStartMark(),
                    "the aliases expand past the limit of " + Text.count(MOST_VALUES, "value") + ". Use fewer.");
        }
        if (node instanceof SequenceNode sequence) {
            ArrayNode list = JSON.arrayNode();
            sequence.getValue().forEach(element -> list.add(convert(element, depth + 1)));
            return list;
        }
        return node instanceof MappingNode mapping ? object(mapping, depth) : scalar((ScalarNode) node);
    }

    private ObjectNode object(MappingNode mapping, int depth) {
        ObjectNode object = JSON.objectNode();
        Set<String> own = new HashSet<>();
        for (NodeTuple field : mapping.getValue()) {
            if (!(field.getKeyNode() instanceof ScalarNode key)) {
                throw refusal(field.getKeyNode().getStartMark(), "a field's name must be plain text.");
            }
            JsonNode value = convert(field.getValueNode(), depth + 1);
            if (holdsName(key.getValue(), mapping)
                    && value.isNumber()
                    && field.getValueNode() instanceof ScalarNode written
                    && !value.asText().equals(written.getValue())) {
                value = JSON.textNode(written.getValue());
            }
            if (key.getTag().equals(Tag.MERGE)) {
                merge(value, object, key);
            } else if (own.add(key.getValue())) {
                object.set(key.getValue(), value);
            } else {
                throw refusal(key.getStartMark(), "Duplicate field '" + key.getValue() + "'. Keep one.");
            }
        }
        return object;
    }

    private void merge(JsonNode sources, ObjectNode into, Node key) {
        for (JsonNode source : sources.isArray() ? sources : List.of(sources)) {
            if (!source.isObject()) {
                throw refusal(key.getStartMark(), "<< merges the fields of an object. Give it one.");
            }
            source.properties().forEach(field -> into.putIfAbsent(field.getKey(), field.getValue()));
        }
    }

    private static JsonNode scalar(ScalarNode node) {
        String text = node.getValue();
        if (!node.isPlain()) {
            return JSON.textNode(text);
        } else if (NUMBER.matcher(text).matches()) {
            return text.matches("[-+]?\\d{1,18}")
                    ? whole(Long.parseLong(text))
                    : JSON.numberNode(Double.parseDouble(text));
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "", "~", "null" -> JSON.nullNode();
            case "true" -> JSON.booleanNode(true);
            case "false" -> JSON.booleanNode(false);
            default -> JSON.textNode(text);
        };
    }

    private static JsonNode whole(long number) {
        return number == (int) number ? JSON.numberNode((int) number) : JSON.numberNode(number);
    }

    private UnusableException refusal(@Nullable Mark at, String reason) {
        return new UnusableException(
                name + (at == null ? "" : ", line " + (at.getLine() + 1) + ", column " + (at.getColumn() + 1)) + ": "
                        + reason);
    }

    /** With "to" beside it, "from" names a stage. Alone it is the quantity at which a price starts. */
    private static boolean holdsName(String field, MappingNode mapping) {
        return NAMES.contains(field)
                || (field.equals("from")
                        && mapping.getValue().stream()
                                .anyMatch(other -> other.getKeyNode() instanceof ScalarNode key
                                        && key.getValue().equals("to")));
    }
}
