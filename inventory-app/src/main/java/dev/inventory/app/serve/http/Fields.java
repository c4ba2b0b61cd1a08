package dev.inventory.app.serve.http;

import io.javalin.http.Context;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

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

    /** Returns the constant that a field names in lower case, if it is given. */
    public static <E extends Enum<E>> Optional<E> choice(Map<String, List<String>> fields, String name, Class<E> type) {
        String wanted = Arrays.stream(type.getEnumConstants())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ", "one of ", ""));
        return one(fields, name, text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)), wanted);
    }

    /** Returns a whole number from zero to a limit, if it is given. */
    public static Optional<Long> count(Map<String, List<String>> fields, String name, long most) {
        Function<String, Long> parser = text -> {
            long count = Long.parseLong(text);
            if (count < 0 || count > most) {
                throw new IllegalArgumentException(text);
            }
            return count;
        };
        return one(fields, name, parser, most == Long.MAX_VALUE ? "a whole number" : "a whole number up to " + most);
    }

    /** Returns the id in a route's path. */
    public static long id(Context context) {
        return count(Map.of("id", List.of(context.pathParam("id"))), "id", Long.MAX_VALUE)
                .orElseThrow();
    }
}
