package dev.inventory.io.history;

import dev.inventory.io.table.Row;
import java.util.Map;

/** The columns of a history that say something other than what was sold. */
public interface OtherColumns {
    boolean isAttribute(int column);

    boolean isGroup(int column);

    /** Returns the columns of a price or a cost, which may differ from line to line. */
    int[] prices();

    /** Returns the amount in a cell of those columns, or NaN. It is right once every row has been surveyed. */
    double amount(Row row, int column);

    /** Returns whether any column is a driver. */
    boolean hasDrivers();

    /** Returns the values of a row's drivers by name, or throws an {@link InvalidInputException}. It is right when {@link #amount} is. */
    Map<String, Double> drivers(Row row);

    /** Sees every row once, before any is used. */
    void survey(Row row);
}
