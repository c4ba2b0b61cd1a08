package dev.inventory.app.binding;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Providers;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a problem record from JSON. Every refusal is an {@link InvalidInputException} with the field's full path. */
@Singleton
public final class Binder {
    private static final int LONGEST_QUOTE = 60;

    private final Providers providers;
    private final ObjectMapper mapper = new ObjectMapper();
    private final Map<String, JsonNode> defaults = new ConcurrentHashMap<>();

    @Inject
    public Binder(Providers providers) {
        this.providers = providers;
    }

    /** Binds an object to a record. The envelope names fields that are allowed and belong to the caller. */
    public <T> T bind(JsonNode json, Class<T> type, List<String> envelope) {
        List<Field> fields = Field.of(type);
        requireKnown(
                json,
                Stream.concat(fields.stream().map(Field::name), envelope.stream())
                        .toList());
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
        if (raw == double.class || raw == Double.class) {
            return json.doubleValue();
        } else if (Shapes.isNumber(raw) || json.isBoolean()) {
            return mapper.convertValue(json, raw);
        } else if (raw == String.class) {
            return json.asText();
        } else if (raw.isEnum()) {
            Map<String, Object> constants = Shapes.constants(raw);
            return Optional.ofNullable(constants.get(json.asText()))
                    .orElseThrow(() -> Require.unknown("", json.asText(), "a choice here", constants.keySet()));
        } else if (raw == Demand.class) {
            return demand(json);
        } else if (raw == List.class) {
            return IntStream.range(0, json.size())
                    .mapToObj(i -> named("[" + i + "]", json.get(i), Shapes.element(type)))
                    .toList();
        } else if (raw == Map.class) {
            Map<String, Object> map = new LinkedHashMap<>();
            json.properties()
                    .forEach(entry ->
                            map.put(entry.getKey(), named(entry.getKey(), entry.getValue(), Shapes.element(type))));
            return map;
        }
        return raw.isSealed() ? oneForm(json, raw) : bind(json, raw, List.of());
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

    private Demand demand(JsonNode json) {
        DemandDistribution family = providers.distribution(text(json, "type", null));
        requireKnown(
                json,
                Stream.concat(family.parameters().stream().map(Parameter::name), Stream.of("type"))
                        .toList());
        Parameters values = Parameters.none();
        for (Parameter parameter : family.parameters()) {
            String name = parameter.name();
            values = switch (parameter.kind()) {
                case NUMBER -> values.with(name, (double) named(name, json.get(name), double.class));
                case NUMBERS -> values.with(name, numbers(name, json.get(name)));
                case DEMAND -> values.with(name, (Demand) named(name, json.get(name), Demand.class));
            };
        }
        return family.create(values);
    }

    private double[] numbers(String name, @Nullable JsonNode json) {
        Type list = new TypeReference<List<Double>>() {}.getType();
        return ((List<?>) named(name, json, list))
                .stream().mapToDouble(Double.class::cast).toArray();
    }

    private @Nullable JsonNode defaultOf(Field field) {
        return field.orElse().isEmpty()
                ? null
                : defaults.computeIfAbsent(field.orElse(), text -> {
                    try {
                        return mapper.readTree(text);
                    } catch (JsonProcessingException malformed) {
                        throw new IllegalStateException(
                                "The default of " + field.name() + " is not JSON: " + text, malformed);
                    }
                });
    }

    private static void requireKnown(JsonNode json, List<String> known) {
        json.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw Require.unknown(name, name, "a field here", known);
            }
        });
    }

    private static <T> T construct(Class<T> type, @Nullable Object[] values) {
        try {
            Class<?>[] types = Field.of(type).stream()
                    .map(field -> Shapes.raw(field.type()))
                    .toArray(Class<?>[]::new);
            return type.getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof IllegalArgumentException refusal) {
                throw refusal instanceof InvalidInputException named
                        ? named
                        : new InvalidInputException("", String.valueOf(refusal.getMessage()));
            }
            throw new IllegalStateException(
                    "Cannot create " + type.getName() + ". It must be a public record.", failure);
        }
    }
}
