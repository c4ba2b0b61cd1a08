package dev.inventory.io.layout;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copies an order's own fields, such as its date and status, from its first line to the others. */
final class OrderFields {
    private static final DiagnosticType ORDER_FIELDS_FILLED = DiagnosticType.note(
            "order-fields-filled",
            "{place}: an order's further lines take its date and other fields from its first.",
            "");

    private OrderFields() {}

    /** Fills in a known layout, whose line fields have a prefix. With no order column, a further line has no date. */
    static Table fill(Table table, KnownLayout layout, int date) {
        String prefix = Header.of(layout.linePrefix).name();
        int order = KnownLayout.column(table, layout.order).orElse(-1);
        return fill(
                table,
                column -> !table.meaning(column).name().startsWith(prefix),
                (first, row) -> order < 0
                        ? row.isBlank(date)
                        : row.isBlank(order) || row.cell(order).equals(first.cell(order)));
    }

    /** Fills in any table with an order number: a further line has no date, and that number or none. */
    static Table fill(Table table, int date) {
        List<Integer> items = ColumnRole.bestMatches(
                ColumnRole.ITEMS, table, column -> !ColumnRole.DOCUMENT.fits(table.meaning(column)));
        return items.isEmpty() ? table : fill(table, date, items.get(0));
    }

    /** Does the same where the item's column is known. */
    static Table fill(Table table, int date, int item) {
        int order = ColumnRole.DOCUMENT.in(table).findFirst().orElse(-1);
        if (order < 0) {
            return table;
        }
        BiPredicate<Row, Row> continues = (first, row) -> row.isBlank(date)
                && !row.isBlank(item)
                && !Header.isTotal(row.cell(item))
                && (row.isBlank(order) || row.cell(order).equals(first.cell(order)));
        // What is blank on every further line of the sample is the order's. If none is there, it is the date and the
        // like.
        List<ColumnRole> ofOrder =
                List.of(ColumnRole.LOCATION, ColumnRole.STATUS, ColumnRole.CANCELLED, ColumnRole.DOCUMENT);
        List<Row> further = IntStream.range(1, table.sample().size())
                .filter(i ->
                        continues.test(table.sample().get(i - 1), table.sample().get(i)))
                .mapToObj(table.sample()::get)
                .toList();
        return fill(
                table,
                column -> column == date
                        || ofOrder.stream().anyMatch(role -> role.fits(table.meaning(column)))
                        || (!further.isEmpty() && further.stream().allMatch(row -> row.isBlank(column))),
                continues);
    }

    private static Table fill(Table table, IntPredicate isOrderField, BiPredicate<Row, Row> continues) {
        var fields = new BitSet();
        table.columns().filter(isOrderField).forEach(fields::set);
        Diagnostic note = ORDER_FIELDS_FILLED.at(table.place());
        return table.withRows(rows -> {
            var first = new AtomicReference<@Nullable Row>();
            return rows.map(row -> {
                Row head = first.get();
                if (table.widthFault(row).isPresent()) {
                    return row;
                } else if (head == null || !continues.test(head, row)) {
                    first.set(row);
                    return row;
                }
                table.log().add(note);
                return row.withCellsOf(head, column -> fields.get(column) && row.isBlank(column));
            });
        });
    }
}
