package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableOptions;
import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * What the executors know of a table without reading it.
 *
 * @param numeric the columns that Spark holds as numbers
 * @param commas whether numbers in text are read as those of a comma-separated file
 */
record Shape(String name, List<String> headings, Set<Integer> numeric, boolean commas) implements Serializable {
    Table table(PlanRequest request, ReadingLog log) {
        return Table.ofHeader(name, headings, TableOptions.of(request), commas, log);
    }

    /** Returns the table with all its rows. */
    Table table(PlanRequest request, ReadingLog log, List<Line> lines) {
        Table empty = table(request, log);
        return empty.rearranged(
                headings,
                lines.stream().map(this::row).toList(),
                (row, column) -> empty.cell(row, column).place());
    }

    Row row(Line line) {
        return Row.of(line.number(), line.cells(), numeric::contains);
    }

    /** Returns the column with exactly the given name, or throws {@link InvalidInputException}. */
    int require(String heading) {
        if (!headings.contains(heading)) {
            throw Require.unknown(
                    heading, heading, "a column", headings.stream().limit(20).toList());
        }
        return headings.indexOf(heading);
    }
}
