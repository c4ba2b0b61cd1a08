package dev.inventory.io.layout;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.StockoutFormat;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table with the periods down the side and a column per item into one with a row per item. It is held in memory. */
public final class PeriodRows {
    private static final DiagnosticType PERIODS_DOWN_THE_SIDE = DiagnosticType.note(
            "periods-down-the-side", "{place} has the periods down the side, and a column per item.", "");

    private static final Pattern FLAG = Pattern.compile("(?i)true|false|yes|no|[tfyn]|#?n/?a|[-–—]");

    private PeriodRows() {}

    /** Returns the table turned, with the given heading over its items, or else as it is. */
    public static Table turnedIfNeeded(Table table, String keyHeading) {
        int year = ColumnRole.YEAR
                .in(table)
                .filter(column -> column < 2)
                .findFirst()
                .orElse(-1);
        int date = year == 0 ? 1 : 0;
        int[] items = table.columns()
                .filter(column -> column > Math.max(date, year)
                        && !table.header().get(column).isEmpty()
                        && !Header.isTotal(table.header().get(column)))
                .toArray();
        return fits(table, date, items) ? turned(table, keyHeading, date, year, items) : table;
    }

    private static boolean fits(Table table, int date, int[] items) {
        if (items.length == 0) {
            return false;
        }
        List<Row> sample = table.sample().stream().filter(row -> !isTotal(row)).toList();
        boolean headed = ColumnRole.DATES.stream().anyMatch(role -> role.fits(table.meaning(date)));
        boolean periods = sample.stream()
                .map(row -> row.cell(date))
                .allMatch(cell -> PeriodLabelParser.monthNamed(cell) > 0
                        || (headed
                                ? PeriodLabelParser.isPeriod(cell)
                                : PeriodLabelParser.isDate(cell) && !NumberStyle.isNumber(cell)));
        // An item's code may look like a number or a spreadsheet's date, but not like any other date or a usual
        // heading.
        boolean named = Arrays.stream(items)
                .mapToObj(table.header()::get)
                .noneMatch(heading -> (ColumnRole.isKnown(heading) && heading.length() > 1)
                        || StockoutFormat.isFlagHeading(heading)
                        || (PeriodLabelParser.isDate(heading) && !NumberStyle.isNumber(heading)));
        boolean numeric = Arrays.stream(items)
                .allMatch(column -> 2
                                * sample.stream()
                                        .map(row -> row.cell(column))
                                        .filter(cell -> cell.isEmpty()
                                                || NumberStyle.isNumber(cell)
                                                || FLAG.matcher(cell).matches())
                                        .count()
                        > sample.size());
        boolean eachOnce = sample.stream()
                                .map(row -> row.cell(0) + " " + row.cell(date))
                                .distinct()
                                .count()
                        == sample.size()
                || sample.stream().allMatch(row -> PeriodLabelParser.monthNamed(row.cell(date)) > 0);
        return sample.size() > 1
                && (headed || !ColumnRole.isKnown(table.header().get(date)))
                && periods
                && named
                && numeric
                && eachOnce;
    }

    private static Table turned(Table table, String keyHeading, int date, int year, int[] items) {
        List<Row> periods;
        try (Stream<Row> rows = table.rows()) {
            periods = rows.filter(row -> !isTotal(row)).toList();
        }
        // A line that is too long or too short would shift every item's number.
        periods.stream()
                .flatMap(row -> table.widthFault(row).stream())
                .findFirst()
                .ifPresent(fault -> {
                    throw new UnusableException(fault);
                });
        String unit = table.meaning(date).name();
        List<String> header = Stream.concat(
                        Stream.of(keyHeading), periods.stream().map(row -> label(row, date, year, unit)))
                .toList();
        long firstLine = table.headerLine() + 1;
        List<Row> turned = IntStream.range(0, items.length)
                .mapToObj(i -> Row.across(firstLine + i, table.header().get(items[i]), periods, items[i]))
                .toList();
        table.log().add(PERIODS_DOWN_THE_SIDE.at(table.place()));
        return table.rearranged(
                header,
                turned,
                (row, column) -> table.place(
                                column == 0
                                        ? table.headerLine()
                                        : periods.get(column - 1).line())
                        .withColumn(row.cell(0)));
    }

    /** A bare number takes what the column's heading says of it. */
    private static String label(Row row, int date, int year, String heading) {
        String cell = row.cell(date);
        boolean bare = cell.matches("\\d{1,4}");
        boolean weeks = heading.contains("week") || heading.equals("wk");
        if (year >= 0 && !PeriodLabelParser.isDate(cell)) {
            return row.cell(year)
                    + (bare && weeks ? "-W" : bare && ColumnRole.QUARTER.fits(Header.of(heading)) ? "-Q" : "-")
                    + cell;
        }
        if (heading.contains("end") && !bare) {
            return "w/e " + cell;
        }
        return !bare
                ? cell
                : (weeks ? "Week " : heading.contains("month") ? "Month " : heading.contains("day") ? "Day " : "P")
                        + cell;
    }

    private static boolean isTotal(Row row) {
        return Header.isTotal(row.cell(0));
    }
}
