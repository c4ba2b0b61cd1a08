package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.History;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableRequest;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The times in which each item was out of stock, from a file of flags. */
public final class InStockFlags {
    private static final class Flags {
        final BitSet outOfStock = new BitSet(0);

        @Nullable
        Diagnostic fault;
    }

    private final KeyJoin<Flags> items;
    private final StockoutFormat.Reader reader;

    /** Reads the whole table. */
    public InStockFlags(Table table, SalesHistory sales, HistoryOptions options) {
        items = new KeyJoin<>(table, sales);
        var format = new StockoutFormat(
                table,
                options,
                column -> !items.keyColumns().contains(column),
                () -> sameHeadings(table, sales.layout(), options));
        var survey = new SalesSurvey();
        if (format.isLong()) {
            try (Stream<Row> rows = table.rows()) {
                rows.forEach(row -> format.survey(row, survey));
            }
        }
        reader = format.reader(survey, sales.layout().timeline());
        items.read(Flags::new, this::add);
        items.match(true, List.of());
    }

    /** Describes the table to look for in a file. */
    public static TableRequest request(Path file, List<String> keyNames) {
        Predicate<String> isKnown = heading ->
                ColumnRole.isKnown(heading) || keyNames.contains(heading) || StockoutFormat.isFlagHeading(heading);
        return new TableRequest(file, null, null, null, isKnown, table -> KeyJoin.canJoin(table, keyNames));
    }

    /** Returns the history of an item with the given sales, or throws {@link InvalidInputException}. */
    public History history(List<String> key, double[] cells) {
        Flags flags = items.get(key).orElseGet(Flags::new);
        if (flags.fault != null) {
            throw new InvalidInputException(flags.fault);
        }
        return reader.history(cells, flags.outOfStock);
    }

    private void add(Flags flags, Row row) {
        try {
            reader.add(row, flags.outOfStock);
        } catch (InvalidInputException fault) {
            flags.fault = fault.diagnostic();
        }
    }

    private static Map<Integer, PeriodLabel> sameHeadings(
            Table table, SalesHistory.Layout sales, HistoryOptions options) {
        Map<Integer, PeriodLabel> periods = new TreeMap<>();
        if (sales.wide()) {
            new PeriodColumns(sales.table(), options, sales.sales()::contains)
                    .leftToRight()
                    .forEach((column, label) ->
                            table.find(sales.table().header().get(column)).ifPresent(own -> periods.put(own, label)));
        }
        return periods;
    }
}
