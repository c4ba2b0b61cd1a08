package dev.inventory.io.history;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.History;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A sales export whose layout has been worked out. */
public interface SalesHistory {
    /**
     * One item's part of the export.
     *
     * @param attributes the row that holds its lead time, costs or stock, if the export has such columns
     * @param history parses its demand, or throws {@link dev.inventory.api.InvalidInputException}
     * @param share roughly how many of the items come before it
     */
    record Entry(List<String> key, Row attributes, Supplier<History> history, double share) {}

    /**
     * Where things are, by column index.
     *
     * @param sales the columns of periods, or the columns of dates and then the quantity
     */
    record Layout(Table table, boolean wide, List<Integer> key, List<Integer> sales, Timeline timeline, long items) {
        /** Returns the headings of the key. A key column with no heading is "item". */
        public List<String> keyNames() {
            return key.stream()
                    .map(table.header()::get)
                    .map(name -> name.isEmpty() ? "item" : name)
                    .toList();
        }
    }

    /** The columns of a history that say something other than what was sold. */
    interface OtherColumns {
        boolean isAttribute(int column);

        boolean isGroup(int column);

        /** Sees every row once, before any is used. */
        void survey(Row row);
    }

    /** Works out a table's layout, which takes a pass over its rows. */
    static SalesHistory of(Table table, HistoryOptions options, OtherColumns others, DoubleConsumer progress) {
        var columns = new HistoryColumns(table, options, others::isAttribute, others::isGroup);
        Map<Integer, PeriodLabel> periods = columns.periods();
        Consumer<Row> watcher = row -> {
            others.survey(row);
            progress.accept(row.share());
        };
        return periods.isEmpty()
                ? new LongHistory(table, columns, options, watcher)
                : new WideHistory(table, columns, periods, options, watcher);
    }

    Layout layout();

    /** Streams the items in input order. The caller closes the stream. */
    Stream<Entry> entries();

    /** Returns what an item's row should say about its key. */
    Optional<Diagnostic> keyWarning(List<String> key);
}
