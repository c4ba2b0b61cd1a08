package dev.inventory.io.layout;

import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Identifies an item by its names where its code is blank, so that such items are never pooled. */
final class NamedItems {
    private NamedItems() {}

    /** Returns the headings that identify an item: its code if every line has one, its names if none has, and else both. */
    static List<String> key(Table table, int code, List<Integer> names) {
        boolean coded = false;
        boolean uncoded = false;
        try (Stream<Row> rows = table.rows()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext() && !(coded && uncoded); ) {
                Row row = each.next();
                coded |= code >= 0 && !row.isBlank(code);
                uncoded |= (code < 0 || row.isBlank(code)) && names.stream().anyMatch(name -> !row.isBlank(name));
            }
        }
        return Stream.concat(
                        code >= 0 && (coded || !uncoded) ? Stream.of(code) : Stream.empty(),
                        uncoded ? names.stream() : Stream.empty())
                .map(table.header()::get)
                .toList();
    }

    /** Blanks the names of each line that has a code, so that an item that was renamed stays one item. */
    static Table withoutNamesOfCoded(Table table, int code, List<Integer> names) {
        Row blank = Row.of(0, List.of());
        return table.withRows(
                rows -> rows.map(row -> row.isBlank(code) ? row : row.withCellsOf(blank, names::contains)));
    }
}
