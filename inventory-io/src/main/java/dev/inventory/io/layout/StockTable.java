package dev.inventory.io.layout;

import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table of item attributes as a plain one, with a row for each item and location.
 *
 * @param attributes the columns that its layout declares
 */
public record StockTable(Table table, Map<Attribute, Integer> attributes, boolean plain) {
    /** Recognizes a table's layout, if it has a known one, and makes it fit a history with the given key. */
    public static StockTable of(Table source, List<String> keyNames) {
        return KnownLayouts.match(KnownLayouts.STOCK, source)
                .map(layout -> known(source, layout, keyNames))
                .orElse(new StockTable(source, Map.of(), true));
    }

    private static StockTable known(Table source, KnownLayout layout, List<String> keyNames) {
        source.log().add(layout.note(source));
        List<String> header = new ArrayList<>(source.header());
        layout.renamed.forEach((heading, inSales) -> KnownLayout.column(source, heading)
                .ifPresent(column -> header.set(column, keyNames.contains(inSales) ? inSales : header.get(column))));
        Table table = Filtering.apply(source, layout.filters(source)).withRows(header, rows -> rows);
        if (!layout.names.isEmpty() && keyNames.containsAll(layout.names) && keyNames.containsAll(layout.key)) {
            table = NamedItems.withoutNamesOfCoded(
                    table,
                    KnownLayout.column(table, layout.key.get(0)).orElseThrow(),
                    layout.names.stream().map(header::indexOf).toList());
        }
        table = layout.stockPrefix.isEmpty() ? table : rowPerLocation(table, layout.stockPrefix);
        return new StockTable(table, layout.attributeColumns(table), false);
    }

    private static Table rowPerLocation(Table table, String prefix) {
        int[] columns = table.columns()
                .filter(column -> table.header().get(column).regionMatches(true, 0, prefix, 0, prefix.length()))
                .toArray();
        if (columns.length == 0) {
            return table;
        }
        List<String> header = Stream.concat(Stream.of("Location", "On hand"), table.header().stream())
                .toList();
        return table.withRows(
                header,
                rows -> rows.flatMap(row -> Arrays.stream(columns)
                        .mapToObj(column -> row.withFirst("")
                                .withCellFrom(0, column + 1)
                                .withFirst(table.header()
                                        .get(column)
                                        .substring(prefix.length())
                                        .strip()))));
    }
}
