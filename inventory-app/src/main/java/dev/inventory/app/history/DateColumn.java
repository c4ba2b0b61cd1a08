package dev.inventory.app.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.PeriodLabels;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Stamp;
import dev.inventory.app.table.Stamps;
import dev.inventory.app.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The dates of a long table: surveyed in one pass, then looked up in the next. */
final class DateColumn {
    private final Table table;
    private final int column;
    private final OptionalInt year;
    private final @Nullable Period named;
    private final PeriodLabels labels;
    private Map<String, Stamp> stamps = Map.of();

    DateColumn(Table table, int column) {
        this.table = table;
        this.column = column;
        named = Arrays.stream(Period.values())
                .filter(period -> table.meaning(column).name().contains(period.toString()))
                .findFirst()
                .orElse(null);
        // Months 1 to 12 of different years must not be summed together.
        boolean needsYear = !Stamps.isDate(table.sample().get(0).cell(column));
        year = table.columns()
                .filter(i -> needsYear && i != column && Role.YEAR.fits(table.meaning(i)))
                .findFirst();
        labels = new PeriodLabels(table, named);
    }

    int column() {
        return column;
    }

    /** Returns the columns that it reads. */
    List<Integer> columns() {
        return IntStream.concat(year.stream(), IntStream.of(column)).boxed().toList();
    }

    boolean isBlank(Row row) {
        return row.isBlank(column);
    }

    void survey(Row row) {
        labels.add(label(row), () -> table.quote(row, column));
    }

    /** Ends the survey. Returns each period that was seen, with a cell that has it. */
    NavigableMap<Stamp, String> finish() {
        stamps = labels.read();
        if (stamps.isEmpty()) {
            throw new UnusableException(
                    fault(table.sample().get(0)) + " If another column has the dates, name it with --date.");
        }
        NavigableMap<Stamp, String> places = new TreeMap<>();
        stamps.forEach((label, stamp) -> places.putIfAbsent(stamp, labels.place(label)));
        return places;
    }

    /** Returns a row's period, or throws {@link InvalidInputException}. */
    Stamp read(Row row) {
        Stamp stamp = stamps.get(label(row));
        if (stamp == null) {
            throw new InvalidInputException("", fault(row));
        }
        return stamp;
    }

    private String fault(Row row) {
        return table.quote(row, column) + " is not a date. Write it as 2024-01-31.";
    }

    private String label(Row row) {
        String cell = Stamps.withoutTime(row.cell(column));
        if (year.isEmpty()) {
            return cell;
        }
        boolean week = named == Period.WEEK && !cell.isEmpty() && Character.isDigit(cell.charAt(0));
        return row.cell(year.getAsInt()) + (week ? "-W" : "-") + cell;
    }
}
