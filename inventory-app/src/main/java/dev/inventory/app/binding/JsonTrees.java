package dev.inventory.app.binding;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** JSON trees to and from text on Jackson's streaming API. An ObjectMapper would take a third of a solve's whole run to start. */
public final class JsonTrees {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private JsonTrees() {}

    /** Reads text that holds exactly one value. */
    public static JsonNode one(String text) throws IOException {
        return one(JSON, text);
    }

    /** Reads text that holds exactly one value, with the given factory's leniency and limits. */
    public static JsonNode one(JsonFactory factory, String text) throws IOException {
        List<JsonNode> values = all(factory, text);
        if (values.size() != 1) {
            throw new JsonParseException("Expected one value, and found " + values.size());
        }
        return values.get(0);
    }

    /** Reads any number of values. */
    public static List<JsonNode> all(JsonFactory factory, String text) throws IOException {
        List<JsonNode> values = new ArrayList<>();
        try (JsonParser parser = factory.createParser(text)) {
            while (parser.nextToken() != null) {
                values.add(read(parser));
            }
        }
        return values;
    }

    /** Writes a tree on one line. */
    public static String text(JsonNode tree) {
        var text = new StringWriter(1024);
        try (JsonGenerator generator = JSON.createGenerator(text)) {
            write(tree, generator);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static JsonNode read(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    parser.nextToken();
                    object.set(name, read(parser));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(read(parser));
                }
                yield array;
            }
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? NODES.numberNode(parser.getBigIntegerValue())
                        : NODES.numberNode(parser.getLongValue());
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            case VALUE_STRING -> NODES.textNode(parser.getText());
            default -> NODES.nullNode();
        };
    }

    private static void write(JsonNode tree, JsonGenerator generator) throws IOException {
        if (tree.isObject()) {
            generator.writeStartObject();
            for (var field : tree.properties()) {
                generator.writeFieldName(field.getKey());
                write(field.getValue(), generator);
            }
            generator.writeEndObject();
        } else if (tree.isArray()) {
            generator.writeStartArray();
            for (JsonNode element : tree) {
                write(element, generator);
            }
            generator.writeEndArray();
        } else if (tree.isTextual()) {
            generator.writeString(tree.textValue());
        } else if (tree.isDouble()) {
            generator.writeNumber(tree.doubleValue());
        } else {
            generator.writeRawValue(tree.asText());
        }
    }
}
