package dev.inventory.testkit;

import dev.inventory.api.demand.Demand;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The assertions that the contracts share. */
final class Checks {
    private Checks() {}

    static void holds(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }

    static void isName(String what, @Nullable String name) {
        holds(name != null && !name.isBlank(), what + " is empty");
    }

    static void areSentences(String what, @Nullable List<String> sentences) {
        holds(
                sentences != null && sentences.stream().allMatch(each -> each != null && !each.isBlank()),
                what + " is " + sentences + ", and should be a list of sentences");
    }

    /** Returns every value within a record by its path, so that two answers can be compared though they hold arrays. */
    static Map<String, Object> flatten(Object value) {
        Map<String, Object> values = new LinkedHashMap<>();
        flatten("", value, values);
        return values;
    }

    static void noneIsNaN(Map<String, Object> values) {
        values.forEach((path, value) -> holds(!(value instanceof Double number && number.isNaN()), path + " is NaN"));
    }

    static void same(String what, Map<String, Object> first, Map<String, Object> second) {
        first.forEach((path, value) -> holds(
                value.equals(second.get(path)),
                what + " gave " + value + " and then " + second.get(path) + " for " + path));
    }

    private static void flatten(String path, @Nullable Object value, Map<String, Object> values) {
        if (value instanceof Record record && !(value instanceof Demand)) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                flatten(path + (path.isEmpty() ? "" : ".") + component.getName(), read(record, component), values);
            }
        } else if (value instanceof double[] numbers) {
            flatten(path, Arrays.stream(numbers).boxed().toList(), values);
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                flatten(path + "[" + i + "]", list.get(i), values);
            }
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, each) -> flatten(path + "." + key, each, values));
        } else if (value instanceof Number
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Enum<?>) {
            values.put(path, value);
        }
    }

    private static @Nullable Object read(Record record, RecordComponent component) {
        try {
            Method accessor = component.getAccessor();
            accessor.trySetAccessible();
            return accessor.invoke(record);
        } catch (ReflectiveOperationException hidden) {
            throw new LinkageError(record.getClass().getName() + " cannot be read. Make it a public record.", hidden);
        }
    }
}
