package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.PeriodLabels;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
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
    private static final DiagnosticType NO_DATES = DiagnosticType.error(
            "no-dates",
            "{place}: {value:quoted} is not a date.",
            "Write it as 2024-01-31. If another column has the dates, name it with {--date}.");
    private static final DiagnosticType BAD_DATE =
            DiagnosticType.error("bad-date", "{place}: {value:quoted} is not a date.", "Write it as 2024-01-31.");

    private final Table table;
    private final int column;
    private final OptionalInt year;
    private final boolean quarters;
    private final @Nullable Period named;

    private Map<String, PeriodLabel> labels = Map.of();

    DateColumn(Table table, int column) {
        this.table = table;
        this.column = column;
        named = Arrays.stream(Period.values())
                .filter(period -> table.meaning(column).name().contains(period.toString()))
                .findFirst()
                .orElse(null);
        quarters = ColumnRole.QUARTER.fits(table.meaning(column));
        // Months 1 to 12 of different years must not be summed together.
        boolean needsYear =
                table.sample().stream().limit(1).anyMatch(row -> !PeriodLabelParser.isDate(row.cell(column)));
        year = table.columns()
                .filter(i -> needsYear && i != column && ColumnRole.YEAR.fits(table.meaning(i)))
                .findFirst();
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

    /** Returns whether the heading says that each date ends its period. */
    boolean endsPeriods() {
        return table.meaning(column).name().matches(".*(week|month|period|quarter)end.*|we");
    }

    void survey(Row row, SalesSurvey survey) {
        survey.addDate(text(row), () -> table.cell(row, column));
    }

    /** Ends the survey. Returns each period that was seen, with a cell that has it. */
    NavigableMap<PeriodLabel, CellText> finish(SalesSurvey survey) {
        var reader = new PeriodLabels(table, named, survey.dates);
        labels = reader.read();
        if (labels.isEmpty()) {
            throw new UnusableException(survey.dates.values().stream()
                    .findFirst()
                    .orElseGet(() -> table.heading(column))
                    .diagnose(NO_DATES));
        }
        NavigableMap<PeriodLabel, CellText> places = new TreeMap<>();
        labels.forEach((text, label) -> places.putIfAbsent(label, reader.place(text)));
        return places;
    }

    /** Returns a row's period, or throws {@link InvalidInputException}. */
    PeriodLabel read(Row row) {
        PeriodLabel label = labels.get(text(row));
        if (label == null) {
            throw table.cell(row, column).refusal(BAD_DATE);
        }
        return label;
    }

    private String text(Row row) {
        String cell = PeriodLabelParser.withoutTime(row.cell(column));
        if (year.isEmpty()) {
            return cell;
        }
        boolean bare = !cell.isEmpty() && Character.isDigit(cell.charAt(0));
        return row.cell(year.getAsInt()) + (!bare ? "-" : named == Period.WEEK ? "-W" : quarters ? "-Q" : "-") + cell;
    }
}
