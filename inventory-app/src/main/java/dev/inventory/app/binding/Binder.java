package dev.inventory.app.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Providers;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a problem record from JSON. Every refusal is an {@link InvalidInputException} with the field's full path. */
@Singleton
public final class Binder {
    private static final int LONGEST_QUOTE = 60;

    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            Class<?>[] components = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            Constructor<?> canonical = Arrays.stream(type.getDeclaredConstructors())
                    .filter(each -> Arrays.equals(each.getParameterTypes(), components))
                    .findFirst()
                    .orElseThrow();
            canonical.trySetAccessible();
            return canonical;
        }
    };

    private final Providers providers;

    private final Map<String, JsonNode> defaults = new ConcurrentHashMap<>();

    @Inject
    public Binder(Providers providers) {
        this.providers = providers;
    }

    /** Binds an object to a record. The envelope names fields that are allowed and belong to the caller. */
    public <T> T bind(JsonNode json, Class<T> type, List<String> envelope) {
        List<Field> fields = Field.of(type);
        requireKnown(json, fields, Field::name, envelope);
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            JsonNode given = json.hasNonNull(field.name()) ? json.get(field.name()) : defaultOf(field);
            values[i] = given == null && field.nullable() ? null : named(field.name(), given, field.type());
        }
        return construct(type, values);
    }

    /** Returns a field of an object as text, or the fallback if it is left out. */
    public String text(JsonNode json, String name, @Nullable String fallback) {
        return fallback != null && !json.hasNonNull(name)
                ? fallback
                : (String) named(name, json.get(name), String.class);
    }

    private Object named(String name, @Nullable JsonNode json, Type type) {
        if (json == null || json.isNull()) {
            throw new InvalidInputException(name, name + " is missing. Give " + Shapes.describe(type) + ".");
        }
        if (!Shapes.fits(json, type)) {
            String quote = json.toString();
            String shown = quote.length() > LONGEST_QUOTE ? quote.substring(0, LONGEST_QUOTE) + "…" : quote;
            throw new InvalidInputException(name, name + " is " + shown + ". Give " + Shapes.describe(type) + ".");
        }
        try {
            return value(json, type);
        } catch (InvalidInputException refusal) {
            throw refusal.within(name);
        }
    }

    private Object value(JsonNode json, Type type) {
        Class<?> raw = Shapes.raw(type);
        return switch (Shapes.kind(type)) {
            case NUMBER -> json.doubleValue();
            case WHOLE_NUMBER -> Shapes.isLong(raw) ? (Object) json.longValue() : (Object) json.intValue();
            case BOOLEAN -> json.booleanValue();
            case TEXT -> json.asText();
            case CHOICE -> choice(json.asText(), Shapes.constants(raw));
            case DEMAND -> demand(json);
            case LIST -> list(json, type);
            case MAP -> map(json, Shapes.element(type));
            case FORMS -> oneForm(json, raw);
            case RECORD -> bind(json, raw, List.of());
        };
    }

    private static Object choice(String name, Map<String, Object> constants) {
        return Optional.ofNullable(constants.get(name))
                .orElseThrow(() -> Require.unknown("", name, "a choice here", constants.keySet()));
    }

    private Object list(JsonNode json, Type type) {
        Stream<Object> elements =
                IntStream.range(0, json.size()).mapToObj(i -> named("[" + i + "]", json.get(i), Shapes.element(type)));
        return type == double[].class ? elements.mapToDouble(Double.class::cast).toArray() : elements.toList();
    }

    private Map<String, Object> map(JsonNode json, Type values) {
        Map<String, Object> map = new LinkedHashMap<>();
        json.properties().forEach(entry -> map.put(entry.getKey(), named(entry.getKey(), entry.getValue(), values)));
        return map;
    }

    private Object oneForm(JsonNode json, Class<?> sealed) {
        Class<?> form = Shapes.form(json, sealed).orElseThrow();
        Type content = Shapes.content(form);
        Object value = value(json, content);
        try {
            return content == form ? value : construct(form, new Object[] {value});
        } catch (InvalidInputException refusal) {
            // The file has no name for the form's only component.
            throw new InvalidInputException("", refusal.getMessage());
        }
    }

    /** Binds an object with a {@code type} and that family's parameters. */
    public Demand demand(JsonNode json) {
        DemandDistribution family = providers.distribution(text(json, "type", null));
        requireKnown(json, family.parameters(), Parameter::name, List.of("type"));
        Parameters values = Parameters.none();
        for (Parameter parameter : family.parameters()) {
            String name = parameter.name();
            Object value = named(name, json.get(name), Shapes.typeOf(parameter));
            values = switch (parameter.kind()) {
                case NUMBER -> values.with(name, (double) value);
                case NUMBERS -> values.with(name, (double[]) value);
                case DEMAND -> values.with(name, (Demand) value);
            };
        }
        return family.create(values);
    }

    @Nullable
    JsonNode defaultOf(Field field) {
        return field.orElse().isEmpty()
                ? null
                : defaults.computeIfAbsent(field.orElse(), text -> {
                    try {
                        return JsonTrees.one(text);
                    } catch (IOException malformed) {
                        throw new IllegalStateException(
                                "The default of " + field.name() + " is not JSON: " + text, malformed);
                    }
                });
    }

    private static <T> void requireKnown(
            JsonNode json, List<T> inputs, Function<T, String> nameOf, List<String> others) {
        List<String> known = new ArrayList<>();
        inputs.forEach(input -> known.add(nameOf.apply(input)));
        known.addAll(others);
        json.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw Require.unknown(name, name, "a field here", known);
            }
        });
    }

    private static <T> T construct(Class<T> type, @Nullable Object[] values) {
        try {
            return type.cast(CONSTRUCTORS.get(type).newInstance(values));
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof RuntimeException refusal) {
                throw refusal instanceof InvalidInputException named
                        ? named
                        : new InvalidInputException("", type.getName() + " refuses the problem: " + refusal);
            }
            throw new IllegalStateException(
                    "Cannot create " + type.getName() + ". It must be a public record.", failure);
        }
    }
}
