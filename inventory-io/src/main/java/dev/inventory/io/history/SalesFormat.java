package dev.inventory.io.history;

import dev.inventory.io.UnusableException;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.List;
import java.util.Map;

/**
 * How a table's rows become sales, whoever holds the rows: survey them all, then read each item's. The app streams them
 * from a file, and the Spark job brings its own.
 */
public interface SalesFormat {
    /** Works out whether a table is wide or long, and which columns hold its sales. */
    static SalesFormat of(Table table, HistoryOptions options, OtherColumns others) {
        var columns = new HistoryColumns(table, options, others::isAttribute, others::isGroup);
        Map<Integer, PeriodLabel> periods = columns.periods();
        if (!periods.isEmpty() && others.hasDrivers()) {
            throw new UnusableException(WideFormat.DRIVER_IN_WIDE.at(table.place()));
        }
        return periods.isEmpty()
                ? new LongFormat(table, columns, options, others)
                : new WideFormat(table, columns, periods, options);
    }

    /** Returns whether it has a column per period, and not a row per sale. */
    default boolean isWide() {
        return this instanceof WideFormat;
    }

    /** Returns the columns that identify an item. */
    List<Integer> key();

    /** Returns the columns of periods, or those of the date and then the quantity. */
    List<Integer> sales();

    /** Returns whether a row is a total or a note, as far as the row alone shows. */
    boolean isNonData(Row row);

    void survey(Row row, SalesSurvey survey);

    /** Settles the periods and the style of numbers from a whole survey, or throws {@link UnusableException}. */
    Reader reader(SalesSurvey survey);

    /** Reads items. Thread-safe. */
    interface Reader {
        Timeline timeline();

        /** Reads one item from all its rows, earliest in the file first. */
        ItemSales read(List<Row> rows);
    }
}
