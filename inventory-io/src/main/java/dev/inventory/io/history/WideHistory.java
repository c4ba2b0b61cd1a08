package dev.inventory.io.history;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A wide table in a file. It streams, and keeps no row. */
final class WideHistory implements SalesHistory {
    private final Table table;
    private final WideFormat format;
    private final NonDataRows nonDataRows;
    private final SalesFormat.Reader reader;
    private final Layout layout;
    private final DuplicateKeys duplicates;

    WideHistory(Table table, WideFormat format, Consumer<Row> watcher) {
        this.table = table;
        this.format = format;
        List<Integer> key = format.key();
        nonDataRows = new NonDataRows(table, key);
        var survey = new SalesSurvey();
        DuplicateKeys keys = findDuplicates(key, watcher.andThen(row -> format.survey(row, survey)));
        reader = format.reader(survey);
        if (!keys.repeated().isEmpty() && format.widerKey().size() > key.size()) {
            DuplicateKeys widerKeys = findDuplicates(format.widerKey(), row -> {});
            if (widerKeys.repeated().isEmpty()) {
                key = format.widerKey();
                keys = widerKeys;
            }
        }
        duplicates = keys;
        layout = new Layout(table, true, key, format.sales(), reader.timeline(), duplicates.count());
        nonDataRows.report();
        duplicates.report(table);
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Stream<Entry> entries() {
        return itemRows().map(row -> {
            List<String> key = row.cells(layout.key());
            return new Entry(key, new OneRow(key, row));
        });
    }

    @Override
    public Optional<Diagnostic> keyWarning(List<String> key) {
        return duplicates.warning(key).or(() -> Keys.warning(key));
    }

    private DuplicateKeys findDuplicates(List<Integer> key, Consumer<Row> watcher) {
        var keys = new DuplicateKeys();
        nonDataRows.forEachItem(row -> {
            keys.add(row.cells(key));
            watcher.accept(row);
        });
        keys.finish(() -> itemRows().map(row -> new DuplicateKeys.Occurrence(row.cells(key), row.line())));
        return keys;
    }

    private Stream<Row> itemRows() {
        return table.rows().filter(nonDataRows::isItem);
    }

    /** A row, which fails if its key stands on another too. */
    private final class OneRow implements ItemSales {
        private final List<String> key;
        private final Row row;

        OneRow(List<String> key, Row row) {
            this.key = key;
            this.row = row;
        }

        @Override
        public double[] cells() {
            double[] cells = reader.read(List.of(row)).cells();
            List<Long> lines = duplicates.lines(key);
            if (lines.size() > 1) {
                throw format.repeated(lines);
            }
            return cells;
        }

        @Override
        public Row attributes() {
            return row;
        }

        @Override
        public List<Diagnostic> warnings() {
            return format.warnings(row);
        }
    }
}
