package dev.inventory.app.solve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.app.binding.Shapes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a solution record as JSON. Whole numbers have no decimal point, nulls are left out, and NaN is refused. */
@Singleton
public final class AnswerJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> accessors = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            accessors.forEach(Method::trySetAccessible);
            return accessors;
        }
    };

    @Inject
    public AnswerJson() {}

    /** Returns the record's components as fields. */
    public ObjectNode of(Record solution) {
        ObjectNode json = NODES.objectNode();
        for (Method accessor : ACCESSORS.get(solution.getClass())) {
            try {
                Object value = accessor.invoke(solution);
                if (value != null) {
                    json.set(accessor.getName(), node(accessor.getName(), value));
                }
            } catch (ReflectiveOperationException hidden) {
                throw new IllegalStateException(
                        "Cannot read " + accessor + ". It must belong to a public record.", hidden);
            }
        }
        return json;
    }

    private JsonNode node(String name, @Nullable Object value) {
        if (value instanceof Number number) {
            return number(name, number.doubleValue());
        } else if (value instanceof Boolean truth) {
            return NODES.booleanNode(truth);
        } else if (value instanceof Record record) {
            return of(record);
        } else if (value instanceof double[] numbers) {
            return node(name, Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Iterable<?> elements) {
            ArrayNode array = NODES.arrayNode();
            elements.forEach(element -> array.add(node(name, element)));
            return array;
        } else if (value instanceof Map<?, ?> map) {
            ObjectNode object = NODES.objectNode();
            map.forEach((key, element) -> object.set(String.valueOf(key), node(name, element)));
            return object;
        } else if (value instanceof Enum<?> constant) {
            return NODES.textNode(Shapes.nameOf(constant));
        }
        return value == null ? NODES.nullNode() : NODES.textNode(value.toString());
    }

    private static JsonNode number(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(
                    "",
                    "The " + name + " came out as " + value
                            + ". Check that the inputs are in proportion to each other.");
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? NODES.numberNode((long) value)
                : NODES.numberNode(value);
    }
}
