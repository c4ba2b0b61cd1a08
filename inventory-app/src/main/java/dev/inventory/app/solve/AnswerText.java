package dev.inventory.app.solve;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.io.text.Text;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out any solver's answer for a person to read. */
public final class AnswerText {
    private static final Set<String> IN_HEADING = Set.of("id", "model", "method", "exact", "warnings");
    private static final int LABEL_WIDTH = 30;
    private static final int DIGITS = 6;

    private AnswerText() {}

    /** Returns the lines of an answer, and a blank one after them. */
    public static String of(String place, JsonNode answer) {
        var text = new StringBuilder(title(place, answer));
        if (answer.has("error")) {
            String field = value(answer.path("error").path("field"));
            return text + ": failed" + (field.isEmpty() ? "" : " at " + field) + "\n  "
                    + value(answer.path("error").path("message")) + "\n\n";
        }
        String method = answer.path("method").asText();
        text.append(": ")
                .append(answer.path("model").asText())
                .append(method.equals("exact") ? "" : " by " + method)
                .append(answer.path("exact").asBoolean() ? ", exact\n" : ", approximate\n");
        answer.properties().stream()
                .filter(field -> !IN_HEADING.contains(field.getKey()))
                .forEach(field -> append(text, "  ", field.getKey(), field.getValue()));
        return withWarnings(text, answer);
    }

    /** Returns the problem's id, or else where it was read. */
    public static String title(String place, JsonNode answer) {
        return answer.hasNonNull("id") ? value(answer.get("id")) : place;
    }

    /** Ends an answer's text with its warnings and a blank line. */
    public static String withWarnings(StringBuilder text, JsonNode answer) {
        answer.path("warnings")
                .forEach(warning ->
                        text.append("  Warning: ").append(value(warning)).append('\n'));
        return text.append('\n').toString();
    }

    /** Adds a field, and whatever it holds, at the given indent. */
    public static void append(StringBuilder text, String indent, String name, JsonNode json) {
        String label = indent + Text.printable(name);
        if (json.isObject() && !isRange(json)) {
            text.append(label).append('\n');
            json.properties().forEach(field -> append(text, indent + "  ", field.getKey(), field.getValue()));
        } else if (json.isArray() && json.path(0).isObject() && !isRange(json.path(0))) {
            IntStream.range(0, json.size()).forEach(i -> append(text, indent, name + " " + (i + 1), json.get(i)));
        } else {
            text.append(label)
                    .append(" ".repeat(Math.max(2, LABEL_WIDTH - label.length())))
                    .append(value(json))
                    .append('\n');
        }
    }

    private static String value(JsonNode json) {
        if (json.isArray()) {
            return json.valueStream().map(AnswerText::value).collect(Collectors.joining(", "));
        } else if (isRange(json)) {
            return value(json.path("lower")) + " to " + value(json.path("upper"));
        }
        return json.isDouble() ? Text.number(json.doubleValue(), DIGITS) : Text.printable(json.asText());
    }

    private static boolean isRange(JsonNode json) {
        return json.size() == 2 && json.has("lower") && json.has("upper");
    }
}
