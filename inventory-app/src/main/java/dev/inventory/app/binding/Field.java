package dev.inventory.app.binding;

import dev.inventory.api.solver.Input;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One component of a problem record, as a file sees it.
 *
 * @param orElse the JSON that stands in when it is left out, or empty
 * @param nullable whether it may be left out although it has no default
 */
public record Field(String name, Type type, String description, String orElse, boolean nullable) {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents()).map(Field::of).toList();
        }
    };

    /** Returns a record's fields, in the order of its constructor. */
    public static List<Field> of(Class<?> recordType) {
        return FIELDS.get(recordType);
    }

    private static Field of(RecordComponent component) {
        Input input = component.getAnnotation(Input.class);
        return new Field(
                component.getName(),
                component.getGenericType(),
                input == null ? "" : input.value(),
                input == null ? "" : input.orElse(),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class));
    }

    public boolean isRequired() {
        return orElse.isEmpty() && !nullable;
    }
}
