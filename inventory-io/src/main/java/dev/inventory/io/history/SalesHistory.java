package dev.inventory.io.history;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** A sales export whose layout has been worked out. */
public interface SalesHistory {
    /** One item's part of the export. */
    record Entry(List<String> key, ItemSales sales) {}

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

    /** Works out a table's layout, which takes a pass over its rows. */
    static SalesHistory of(Table table, HistoryOptions options, OtherColumns others, DoubleConsumer progress) {
        SalesFormat format = SalesFormat.of(table, options, others);
        Consumer<Row> watcher = row -> {
            others.survey(row);
            progress.accept(row.share());
        };
        return format instanceof WideFormat wide
                ? new WideHistory(table, wide, watcher)
                : new LongHistory(table, (LongFormat) format, watcher);
    }

    Layout layout();

    /** Streams the items in input order. The caller closes the stream. */
    Stream<Entry> entries();

    /** Returns what an item's row should say about its key. */
    Optional<Diagnostic> keyWarning(List<String> key);
}
