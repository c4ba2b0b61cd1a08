package dev.inventory.app.workspace;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.generic.GenericTypes;
import org.jdbi.v3.core.mapper.ColumnMapper;
import org.jdbi.v3.core.mapper.ColumnMapperFactory;

/** Keeps a list or a record in one column, as JSON. */
final class JsonColumns implements ArgumentFactory.Preparable, ColumnMapperFactory {
    @Override
    public Optional<Function<Object, Argument>> prepare(Type type, ConfigRegistry config) {
        return isJson(type)
                ? Optional.of(
                        value -> (position, statement, context) -> statement.setString(position, Json.text(value)))
                : Optional.empty();
    }

    @Override
    public Optional<ColumnMapper<?>> build(Type type, ConfigRegistry config) {
        return isJson(type)
                ? Optional.of((row, column, context) -> Json.read(row.getString(column), type))
                : Optional.empty();
    }

    private static boolean isJson(Type type) {
        Class<?> raw = GenericTypes.getErasedType(type);
        return List.class.isAssignableFrom(raw) || raw.isRecord();
    }
}
