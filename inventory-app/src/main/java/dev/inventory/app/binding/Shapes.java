package dev.inventory.app.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.api.demand.Demand;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Which JSON a Java type takes, and what to call it. */
public final class Shapes {
    private Shapes() {}

    /** Describes a type in a few words, such as "a list of numbers". */
    public static String describe(Type type) {
        Class<?> raw = raw(type);
        if (isNumber(raw)) {
            return isWhole(raw) ? "a whole number" : "a number";
        } else if (raw == String.class) {
            return "text";
        } else if (raw == boolean.class || raw == Boolean.class) {
            return "true or false";
        } else if (raw.isEnum()) {
            return String.join(" or ", constants(raw).keySet());
        } else if (raw == Demand.class) {
            return "a demand";
        } else if (raw == List.class || raw == Map.class) {
            return (raw == List.class ? "a list, each " : "an object, each value ") + describe(element(type));
        } else if (raw.isSealed()) {
            return Arrays.stream(raw.getPermittedSubclasses())
                    .map(form -> describe(content(form)))
                    .collect(Collectors.joining(", or "));
        }
        return Field.of(raw).stream().map(Field::name).collect(Collectors.joining(", ", "{", "}"));
    }

    /** Returns whether the JSON is of the kind that the type takes, without looking at the values inside. */
    static boolean fits(JsonNode json, Type type) {
        Class<?> raw = raw(type);
        if (isNumber(raw)) {
            boolean inRange =
                    (raw == long.class || raw == Long.class) ? json.canConvertToLong() : json.canConvertToInt();
            return isWhole(raw) ? json.canConvertToExactIntegral() && inRange : json.isNumber();
        } else if (raw == String.class) {
            return json.isTextual() || json.isIntegralNumber();
        } else if (raw == boolean.class || raw == Boolean.class) {
            return json.isBoolean();
        } else if (raw.isEnum()) {
            return json.isTextual();
        } else if (raw.isSealed()) {
            return form(json, raw).isPresent();
        }
        return raw == List.class ? json.isArray() : json.isObject();
    }

    /** Picks among a sealed interface's records. An object is a demand if it has a {@code type}. */
    static Optional<Class<?>> form(JsonNode json, Class<?> sealed) {
        return Arrays.stream(sealed.getPermittedSubclasses())
                .filter(form -> fits(json, content(form)))
                .min(Comparator.comparing(form -> (content(form) == Demand.class) != json.has("type")));
    }

    /** A form with one component is written as that component alone. */
    static Type content(Class<?> form) {
        List<Field> fields = Field.of(form);
        return fields.size() == 1 ? fields.get(0).type() : form;
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** Returns the type of a list's elements or a map's values. */
    static Type element(Type type) {
        Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
        return arguments[arguments.length - 1];
    }

    static Map<String, Object> constants(Class<?> enumType) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (Object constant : enumType.getEnumConstants()) {
            byName.put(((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
        return byName;
    }

    static boolean isNumber(Class<?> type) {
        return type == double.class || type == Double.class || isWhole(type);
    }

    private static boolean isWhole(Class<?> type) {
        return type == int.class || type == Integer.class || type == long.class || type == Long.class;
    }
}
