package dev.inventory.io.history;

import dev.inventory.io.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An item's last few lines that have a price, of which the middle one is its usual price. */
final class RecentPrices {
    /** Enough to outvote two odd lines, and few enough to follow a change within three. */
    private static final int LINES = 5;

    /** Lines of one moment are told apart by their price, so that their order in the file does not count. */
    private record Line(long period, String time, String price, Row row) {
        static final Comparator<Line> OLDEST_FIRST =
                Comparator.comparingLong(Line::period).thenComparing(Line::time).thenComparing(Line::price);
    }

    private final int column;
    private final List<Line> lines = new ArrayList<>(LINES + 1);

    RecentPrices(int column) {
        this.column = column;
    }

    /** Takes a line into account, unless its price is blank or zero. */
    void add(Row row, long period, String time) {
        String price = row.cell(column);
        if (price.chars().anyMatch(digit -> digit > '0' && digit <= '9')) {
            lines.add(new Line(period, time, price, row));
            lines.sort(Line.OLDEST_FIRST);
            if (lines.size() > LINES) {
                lines.remove(0);
            }
        }
    }

    /** Returns a row with the usual price in place of its own, if there is one above zero. */
    Row putInto(Row row, OtherColumns columns) {
        List<Row> priced = lines.stream()
                .map(Line::row)
                .filter(line -> columns.amount(line, column) > 0)
                .sorted(Comparator.comparingDouble(line -> columns.amount(line, column)))
                .toList();
        return priced.isEmpty() ? row : row.withCellsOf(priced.get(priced.size() / 2), each -> each == column);
    }
}
