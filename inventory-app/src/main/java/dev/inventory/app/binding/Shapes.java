package dev.inventory.app.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.Parameter;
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
import java.util.stream.Stream;

/** Which JSON a Java type takes, and what to call it. */
public final class Shapes {
    /** The kinds of type that a problem record may hold. */
    enum Kind {
        NUMBER,
        WHOLE_NUMBER,
        TEXT,
        BOOLEAN,
        CHOICE,
        DEMAND,
        LIST,
        MAP,
        FORMS,
        RECORD
    }

    private static final int DEEPEST = 16;
    private static final Map<Class<?>, Kind> PLAIN_KINDS = Map.ofEntries(
            Map.entry(double.class, Kind.NUMBER),
            Map.entry(Double.class, Kind.NUMBER),
            Map.entry(int.class, Kind.WHOLE_NUMBER),
            Map.entry(Integer.class, Kind.WHOLE_NUMBER),
            Map.entry(long.class, Kind.WHOLE_NUMBER),
            Map.entry(Long.class, Kind.WHOLE_NUMBER),
            Map.entry(boolean.class, Kind.BOOLEAN),
            Map.entry(Boolean.class, Kind.BOOLEAN),
            Map.entry(String.class, Kind.TEXT),
            Map.entry(Demand.class, Kind.DEMAND),
            Map.entry(List.class, Kind.LIST),
            Map.entry(double[].class, Kind.LIST),
            Map.entry(Map.class, Kind.MAP));

    private Shapes() {}

    /** Describes a type in a few words, such as "a list, each a number". */
    public static String describe(Type type) {
        Class<?> raw = raw(type);
        return switch (kind(type)) {
            case NUMBER -> "a number";
            case WHOLE_NUMBER -> "a whole number";
            case TEXT -> "text";
            case BOOLEAN -> "true or false";
            case CHOICE -> String.join(" or ", constants(raw).keySet());
            case DEMAND -> "a demand";
            case LIST -> "a list, each " + describe(element(type));
            case MAP -> "an object, each value " + describe(element(type));
            case FORMS ->
                Arrays.stream(raw.getPermittedSubclasses())
                        .map(form -> describe(content(form)))
                        .collect(Collectors.joining(", or "));
            case RECORD -> Field.of(raw).stream().map(Field::name).collect(Collectors.joining(", ", "{", "}"));
        };
    }

    /** Refuses a type that holds, at any depth, something that JSON cannot be bound to. */
    public static void requireBindable(Type type) {
        requireBindable(type, 0);
    }

    private static void requireBindable(Type type, int depth) {
        if (depth > DEEPEST) {
            throw new InvalidInputException(
                    "",
                    type.getTypeName() + " is nested more than " + DEEPEST
                            + " deep. A problem may not contain its own type.");
        }
        Stream<? extends Type> parts = switch (kind(type)) {
            case LIST, MAP -> Stream.of(element(type));
            case FORMS -> Arrays.stream(raw(type).getPermittedSubclasses());
            case RECORD -> Field.of(raw(type)).stream().map(Field::type);
            default -> Stream.empty();
        };
        parts.forEach(part -> requireBindable(part, depth + 1));
    }

    static Kind kind(Type type) {
        Class<?> raw = raw(type);
        Kind plain = PLAIN_KINDS.get(raw);
        if (plain != null) {
            return plain;
        } else if (raw.isEnum()) {
            return Kind.CHOICE;
        } else if (raw.isRecord()) {
            return Kind.RECORD;
        } else if (raw.isSealed()) {
            return Kind.FORMS;
        }
        throw new InvalidInputException(
                "", "A problem cannot hold a " + type.getTypeName() + ". See PolicySolver for the types that it can.");
    }

    /** Returns whether the JSON is of the kind that the type takes, without looking at the values inside. */
    static boolean fits(JsonNode json, Type type) {

        return switch (kind(type)) {
            case NUMBER -> json.isNumber();
            case WHOLE_NUMBER ->
                json.canConvertToExactIntegral() && (isLong(type) ? json.canConvertToLong() : json.canConvertToInt());
            case TEXT -> json.isTextual() || json.isIntegralNumber();
            case BOOLEAN -> json.isBoolean();
            case CHOICE -> json.isTextual();
            case LIST -> json.isArray();
            case FORMS -> form(json, raw(type)).isPresent();
            case DEMAND, MAP, RECORD -> json.isObject();
        };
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

    static boolean isLong(Type type) {
        return type == long.class || type == Long.class;
    }

    static Type typeOf(Parameter parameter) {
        return switch (parameter.kind()) {
            case NUMBER -> double.class;
            case NUMBERS -> double[].class;
            case DEMAND -> Demand.class;
        };
    }

    static Class<?> raw(Type type) {
        Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        return raw instanceof Class<?> known ? known : Object.class;
    }

    /** Returns the type of a list's elements or a map's values. */
    static Type element(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments[arguments.length - 1];
        }
        return type == double[].class ? double.class : Object.class;
    }

    /** Returns a constant's name in JSON: lower case, with dashes. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Map<String, Object> constants(Class<?> enumType) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (Object constant : enumType.getEnumConstants()) {
            byName.put(nameOf((Enum<?>) constant), constant);
        }
        return byName;
    }
}
