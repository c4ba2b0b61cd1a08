package dev.inventory.app.serve.http;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the text of form fields and query parameters. */
public final class Fields {
    private Fields() {}

    /** Returns a field's only value. The parser throws {@link IllegalArgumentException} for what is not {@code wanted}. */
    public static <T> Optional<T> one(
            Map<String, List<String>> fields, String name, Function<String, T> parser, String wanted) {
        List<String> values = fields.getOrDefault(name, List.of());
        if (values.size() > 1) {
            throw Refusal.badRequest(name, name + " is given " + values.size() + " times. Give it once.");
        }
        try {
            return values.stream().findFirst().map(parser);
        } catch (IllegalArgumentException unreadable) {
            throw Refusal.badRequest(name, name + " is \"" + values.get(0) + "\". Give " + wanted + ".");
        }
    }

    public static boolean trueOrFalse(String text) {
        if (!text.equals("true") && !text.equals("false")) {
            throw new IllegalArgumentException(text);
        }
        return text.equals("true");
    }
}
