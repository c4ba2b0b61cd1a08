package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.table.Row;
import java.util.List;
import java.util.Optional;

/** One item's part of a sales table. */
public interface ItemSales {
    /** Returns its net sales in each of the timeline's {@linkplain Timeline#cells cells}, or throws {@link InvalidInputException}. */
    double[] cells();

    /** Returns the row that holds its lead time, costs or stock, if the table has such columns. */
    Row attributes();

    /** Returns the drivers in its lines, if any were named. */
    default Optional<DriverSums> drivers() {
        return Optional.empty();
    }

    /** Returns the doubts about its lines. */
    default List<Diagnostic> warnings() {
        return List.of();
    }
}
