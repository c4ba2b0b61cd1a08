package dev.inventory.io.history;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the rows of items from totals, and from notes under the table. */
final class NonDataRows {
    private static final DiagnosticType TOTALS_LEFT_OUT =
            DiagnosticType.warning("totals-left-out", "{place}: left out as totals or notes: {rows}.", "");
    private static final DiagnosticType ROW = DiagnosticType.note("row", "line {line} {start:quoted}", "");

    private static final int MOST_NOTES = 50;

    private final Table table;
    private final List<Integer> key;
    private final SortedMap<Long, Diagnostic> found = new TreeMap<>();

    NonDataRows(Table table, List<Integer> key) {
        this.table = table;
        this.key = key;
    }

    /** Makes a pass over the table, hands on the rows of items, and remembers the others. */
    void forEachItem(Consumer<Row> items) {
        // A lone cell is a note only if no item follows it, so it is held until that is known.
        List<Row> held = new ArrayList<>();
        long lastItemLine = table.headerLine();
        Row lastItem = null;
        try (Stream<Row> rows = table.rows()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (Keys.isTotal(row, row.cells(key)) && (lastItem == null || !isSmaller(row, lastItem))) {
                    leaveOut(row);
                } else if (held.size() < MOST_NOTES
                        && isNote(row, row.line() > lastItemLine + held.size() + 1 || !held.isEmpty())) {
                    held.add(row);
                } else {
                    held.forEach(items);
                    held.clear();
                    items.accept(row);
                    lastItemLine = row.line();
                    lastItem = row;
                }
            }
        }
        held.forEach(this::leaveOut);
    }

    boolean isItem(Row row) {
        return found.isEmpty() || !found.containsKey(row.line());
    }

    void report() {
        if (!found.isEmpty()) {
            table.log().add(TOTALS_LEFT_OUT.at(table.place(), found.values()));
        }
    }

    /** A row with smaller numbers than the item above it is no total, whatever it is called. */
    private static boolean isSmaller(Row row, Row item) {
        return IntStream.range(0, row.size())
                        .mapToDouble(i -> Math.signum(number(row, i) - number(item, i)))
                        .filter(Double::isFinite)
                        .sum()
                < 0;
    }

    /** The column's style is not yet known, so only a number that both styles read alike counts. */
    private static double number(Row row, int column) {
        double withPoint = row.number(column, NumberStyle.POINT);
        return withPoint == row.number(column, NumberStyle.COMMA) ? withPoint : Double.NaN;
    }

    private boolean isNote(Row row, boolean setApart) {
        if (!row.isBlankFrom(1)) {
            return false;
        }
        return row.cell(0).endsWith(":")
                || (row.cell(0).contains(" ")
                        && (setApart || table.widthFault(row).isPresent()));
    }

    private void leaveOut(Row row) {
        String first =
                row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        found.put(row.line(), ROW.at(table.place(row.line()), row.line(), first));
    }
}
