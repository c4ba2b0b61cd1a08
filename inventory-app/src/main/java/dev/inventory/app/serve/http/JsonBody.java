package dev.inventory.app.serve.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A request's JSON object. A field that is null counts as absent, and one of the wrong type is refused by name. */
public final class JsonBody {
    private static final int LONGEST_TEXT = 2000;

    private final JsonNode json;

    private JsonBody(JsonNode json) {
        this.json = json;
    }

    /** Reads the body, which may have only the given fields. */
    public static JsonBody of(Context context, String... fields) {
        Exchange.allowQuery(context);
        JsonNode json = Exchange.parse(Exchange.body(context));
        if (!json.isObject()) {
            throw Refusal.badRequest(
                    "", "The body is not a JSON object. Send one with " + String.join(", ", fields) + ".");
        }
        json.fieldNames().forEachRemaining(name -> {
            if (!List.of(fields).contains(name)) {
                throw Refusal.unknown(name, "a field", List.of(fields));
            }
        });
        return new JsonBody(json);
    }

    public Optional<String> text(String name) {
        return field(name, JsonBody::isText, "text of up to " + LONGEST_TEXT + " characters")
                .map(JsonNode::asText);
    }

    public Optional<Double> number(String name) {
        return field(name, value -> value.isNumber() && Double.isFinite(value.asDouble()), "a number")
                .map(JsonNode::asDouble);
    }

    public Optional<Long> whole(String name) {
        return field(name, value -> value.isIntegralNumber() && value.canConvertToLong(), "a whole number")
                .map(JsonNode::asLong);
    }

    public long requireWhole(String name) {
        return whole(name).orElseThrow(() -> missing(name));
    }

    public String requireText(String name) {
        return text(name).orElseThrow(() -> missing(name));
    }

    public List<String> requireTexts(String name) {
        return field(name, JsonBody::isTexts, "a list of texts")
                .map(JsonBody::texts)
                .orElseThrow(() -> missing(name));
    }

    /** Returns an object whose every value is a list of texts. */
    public Map<String, List<String>> requireLists(String name) {
        return field(
                        name,
                        value -> value.isObject() && value.valueStream().allMatch(JsonBody::isTexts),
                        "an object of lists of texts")
                .orElseThrow(() -> missing(name))
                .propertyStream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> texts(each.getValue())));
    }

    /** Returns whether a field is there, even as null. */
    public boolean has(String name) {
        return json.has(name);
    }

    public static Refusal missing(String name) {
        return Refusal.badRequest(name, name + " is missing. Give it.");
    }

    private Optional<JsonNode> field(String name, Predicate<JsonNode> fits, String wanted) {
        Optional<JsonNode> value = Optional.ofNullable(json.get(name)).filter(found -> !found.isNull());
        if (value.isPresent() && !fits.test(value.get())) {
            throw Refusal.badRequest(
                    name, name + " is " + Ascii.truncate(value.get().toString(), 60, "…") + ". Give " + wanted + ".");
        }
        return value;
    }

    private static boolean isText(JsonNode value) {
        return value.isTextual() && value.asText().length() <= LONGEST_TEXT;
    }

    private static boolean isTexts(JsonNode value) {
        return value.isArray() && value.valueStream().allMatch(JsonBody::isText);
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }
}
