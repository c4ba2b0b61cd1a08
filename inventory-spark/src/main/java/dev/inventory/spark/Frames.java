package dev.inventory.spark;

import dev.inventory.api.Require;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** Columns by their exact names, whatever characters those hold. */
final class Frames {
    private Frames() {}

    static boolean has(Dataset<Row> table, String name) {
        return Arrays.asList(table.columns()).contains(name);
    }

    static Column column(Dataset<Row> table, String name) {
        if (!has(table, name)) {
            throw Require.unknown(
                    name,
                    name,
                    "a column",
                    Arrays.stream(table.columns()).limit(20).toList());
        }
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    /** Returns a column as trimmed text, which is empty where it is null. */
    static Column text(Dataset<Row> table, String name) {
        return functions.coalesce(functions.trim(column(table, name).cast("string")), functions.lit(""));
    }

    /** Returns the given columns as one list of texts. */
    static Column texts(Dataset<Row> table, List<String> names) {
        return functions.array(names.stream().map(name -> text(table, name)).toArray(Column[]::new));
    }
}
