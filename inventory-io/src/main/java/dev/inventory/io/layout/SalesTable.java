package dev.inventory.io.layout;

import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.HistoryOptions;
import dev.inventory.io.history.LineFilter;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A history as a plain table: a row per item or per sale, and only those that are demand.
 *
 * @param options the user's, completed by the layout
 * @param attributes the columns that the layout declares
 * @param plain whether the file needed neither a layout nor rearranging, so that its headings are its own
 * @param codeOrNames whether each key has either a code or names, and so is partly blank by design
 */
public record SalesTable(
        Table table, HistoryOptions options, Map<Attribute, Integer> attributes, boolean plain, boolean codeOrNames) {
    /** Recognizes a table's layout or shape, and applies the user's conditions. */
    public static SalesTable of(Table source, HistoryOptions options, List<LineFilter> where) {
        Optional<KnownLayout> layout = KnownLayouts.match(KnownLayouts.SALES, source);
        if (layout.isPresent()) {
            return known(source, options, where, layout.get());
        }
        boolean named = namesColumns(source, options.key());
        OptionalInt date = dateColumn(source, options);
        if (date.isPresent() && !named && HeadingRows.fits(source, date.getAsInt())) {
            Table lines = Filtering.apply(HeadingRows.flatten(source, date.getAsInt()), where);
            return new SalesTable(
                    lines,
                    options.orElse(List.of(HeadingRows.KEY), null, null, List.of(), false),
                    Map.of(),
                    false,
                    false);
        }
        Table rows = Filtering.apply(date.isPresent() ? OrderFields.fill(source, date.getAsInt()) : source, where);
        Table turned = named || options.date() != null || options.quantity() != null
                ? rows
                : PeriodRows.turnedIfNeeded(rows, HeadingRows.KEY);
        Table table = date.isPresent() ? turned : IndentedRows.flatten(turned);
        return new SalesTable(table, options, Map.of(), table.header().equals(source.header()), false);
    }

    /** Returns whether each row is a sale with a date. */
    public boolean isLines() {
        return dateColumn(table, options).isPresent()
                && table.header().stream().filter(PeriodLabelParser::isPeriod).count() < 2;
    }

    private static SalesTable known(Table source, HistoryOptions options, List<LineFilter> where, KnownLayout layout) {
        source.log().add(layout.note(source));
        int date = KnownLayout.column(source, layout.date).orElseThrow();
        Table table = withOrderFields(source, layout, date);
        List<String> key = new ArrayList<>(layout.key.stream()
                .flatMap(heading -> KnownLayout.heading(source, heading).stream())
                .toList());
        if (options.key().isEmpty()
                && layout.names.isEmpty()
                && HeadingRows.fits(table, date)
                && key.stream().allMatch(heading -> isBlank(source, heading, date))) {
            table = HeadingRows.flatten(table, date);
            key = new ArrayList<>(List.of(HeadingRows.KEY));
        }
        Table lines = table;
        List<LineFilter> own = layout.filtersBeside(where, table);
        List<LineFilter> filters = Stream.concat(own.stream(), where.stream()).toList();
        table = Filtering.apply(layout.voucher.isEmpty() ? lines : Transfers.drop(lines, layout), filters);

        List<Integer> names = layout.names.stream()
                .flatMap(heading -> KnownLayout.column(lines, heading).stream().boxed())
                .toList();
        boolean codeOrNames = false;
        if (options.key().isEmpty() && !names.isEmpty()) {
            int code = KnownLayout.column(table, layout.key.get(0)).orElse(-1);
            List<String> item = NamedItems.key(table, code, names);
            codeOrNames = item.size() > names.size();
            table = codeOrNames ? NamedItems.withoutNamesOfCoded(table, code, names) : table;
            key.subList(0, code < 0 ? 0 : 1).clear();
            key.addAll(0, item);
        }
        return new SalesTable(
                table, layout.complete(options, table, key, own), layout.attributeColumns(table), false, codeOrNames);
    }

    private static Table withOrderFields(Table table, KnownLayout layout, int date) {
        if (!layout.linePrefix.isEmpty()) {
            return OrderFields.fill(table, layout, date);
        }
        OptionalInt item = KnownLayout.column(table, layout.key.get(0));
        return item.isEmpty() || HeadingRows.fits(table, date) ? table : OrderFields.fill(table, date, item.getAsInt());
    }

    private static boolean isBlank(Table table, String heading, int date) {
        int column = table.find(heading).orElseThrow();
        return table.sample().stream().allMatch(row -> row.isBlank(date) || row.isBlank(column));
    }

    private static boolean namesColumns(Table table, List<String> key) {
        return key.stream().anyMatch(heading -> table.find(heading).isPresent());
    }

    private static OptionalInt dateColumn(Table table, HistoryOptions options) {
        List<Integer> dates = ColumnRole.bestMatches(ColumnRole.DATES, table, column -> true);
        return options.date() != null
                ? table.find(options.date())
                : dates.size() == 1 ? OptionalInt.of(dates.get(0)) : OptionalInt.empty();
    }
}
