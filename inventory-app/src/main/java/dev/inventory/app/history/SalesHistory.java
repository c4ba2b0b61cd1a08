package dev.inventory.app.history;

import dev.inventory.api.forecast.History;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A sales export whose layout has been worked out. */
public interface SalesHistory {
    /**
     * One item's part of the export.
     *
     * @param facts the row that holds its lead time, costs or stock, if the export has such columns
     * @param history parses its demand, or throws {@link dev.inventory.api.InvalidInputException}
     * @param share roughly how many of the items come before it
     */
    record Entry(List<String> key, Row facts, Supplier<History> history, double share) {}

    /** Works out a table's layout. Columns that hold item facts are never taken for the key. */
    static SalesHistory of(Table table, HistoryOptions options, IntPredicate isFact, DoubleConsumer progress) {
        var columns = new Columns(table, options, isFact);
        return columns.isLong()
                ? new LongHistory(table, columns, options.period, progress)
                : new WideHistory(table, columns, options.period);
    }

    /** Returns "wide" or "long", and the columns that were read. */
    String layout();

    List<String> keyNames();

    Timeline timeline();

    /** Streams the items in input order. The caller closes the stream. */
    Stream<Entry> entries();
}
