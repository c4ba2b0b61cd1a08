package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Period;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/**
 * A wide or long table brought to one shape: a row per item with its {@code key}, the {@code periods} that have a value,
 * numbered from 1970, and those {@code values}. A null in either list marks a cell that could not be read.
 *
 * @param start a day in the first period
 * @param first the first period's number
 */
record Series(Dataset<Row> rows, LocalDate start, int first, int length) {
    private static final int MOST_PERIODS = 40_000;

    private static final List<DateTimeFormatter> LABELS = List.of(
            DateTimeFormatter.ISO_LOCAL_DATE,
            new DateTimeFormatterBuilder()
                    .appendPattern("uuuu-MM")
                    .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
                    .toFormatter(Locale.ROOT),
            new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern("MMM")
                    .appendValueReduced(ChronoField.YEAR, 2, 2, 1970)
                    .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
                    .toFormatter(Locale.ENGLISH));

    /** Reshapes a table. {@code facts} is carried along, from an item's last row if it has several. */
    static Series of(
            Dataset<Row> table, Settings settings, String valueColumn, UnaryOperator<Column> toNumber, Column facts) {
        Column key = Frames.texts(table, settings.key()).as("key");
        String date = settings.date();
        return date == null
                ? wide(table, settings.period(), key, toNumber, facts)
                : lines(
                        table.select(
                                key,
                                Frames.column(table, date).try_cast("date").as("day"),
                                toNumber.apply(Frames.text(table, valueColumn)).as("value"),
                                facts.as("facts")),
                        settings.period());
    }

    private static Series wide(
            Dataset<Row> table, Period period, Column key, UnaryOperator<Column> toNumber, Column facts) {
        var days = new TreeMap<LocalDate, String>();
        Arrays.stream(table.columns()).forEach(heading -> dayOf(heading).ifPresent(day -> days.put(day, heading)));
        if (days.isEmpty()) {
            throw new InvalidInputException(
                    "date",
                    "No column is headed by a period, such as 2024-01-29, 2024-01 or JAN24. For long sales, name the date column.");
        }
        int[] periods =
                days.keySet().stream().mapToInt(day -> number(period, day)).toArray();
        Column values = functions.transform(
                Frames.texts(table, List.copyOf(days.values())),
                (Column cell) -> toNumber.apply(cell).cast("double"));
        return spanning(
                table.select(key, functions.lit(periods).as("periods"), values.as("values"), facts.as("facts")),
                period,
                days.firstKey(),
                days.lastKey());
    }

    private static Series lines(Dataset<Row> lines, Period period) {
        Column day = functions.col("day");
        Column value = functions.col("value");
        Row span = lines.agg(functions.unix_date(functions.min(day)), functions.unix_date(functions.max(day)))
                .first();
        if (span.isNullAt(0)) {
            throw new InvalidInputException("date", "The date column holds no date. Write dates as 2024-01-31.");
        }
        // Decimals sum to the same total in any order, so the partitioning cannot change a plan.
        Column total = functions.when(
                functions.count(value).equalTo(functions.count("*")),
                functions.sum(value.try_cast("decimal(28,9)")).cast("double"));
        Dataset<Row> rows = lines.groupBy(
                        functions.col("key"), number(period, day).as("period"))
                .agg(
                        total.as("value"),
                        functions
                                .max(functions.struct(day, functions.col("facts")))
                                .as("latest"))
                .groupBy("key")
                .agg(
                        functions
                                .collect_list(functions.struct("period", "value"))
                                .as("cells"),
                        functions.max("latest").as("latest"))
                .selectExpr("key", "cells.period as periods", "cells.value as values", "latest.facts as facts");
        return spanning(rows, period, LocalDate.ofEpochDay(span.getInt(0)), LocalDate.ofEpochDay(span.getInt(1)));
    }

    private static Series spanning(Dataset<Row> rows, Period period, LocalDate start, LocalDate end) {
        int length = number(period, end) - number(period, start) + 1;
        if (length > MOST_PERIODS) {
            throw new InvalidInputException(
                    "date",
                    "The sales run from " + start + " to " + end + ", over the limit of " + MOST_PERIODS
                            + " periods. Check those two dates.");
        }
        return new Series(rows, start, number(period, start), length);
    }

    /** Weeks start on Monday, and day zero was a Thursday. */
    private static int number(Period period, LocalDate day) {
        return (int)
                switch (period) {
                    case DAY -> day.toEpochDay();
                    case WEEK -> Math.floorDiv(day.toEpochDay() + 3, 7);
                    case MONTH -> (day.getYear() - 1970L) * 12 + day.getMonthValue();
                };
    }

    private static Column number(Period period, Column day) {
        Column number = switch (period) {
            case DAY -> functions.unix_date(day);
            case WEEK -> functions.floor(functions.unix_date(day).plus(3).divide(7));
            case MONTH -> functions.year(day).minus(1970).multiply(12).plus(functions.month(day));
        };
        return number.cast("int");
    }

    private static Optional<LocalDate> dayOf(String heading) {
        for (DateTimeFormatter label : LABELS) {
            try {
                return Optional.of(LocalDate.parse(heading, label));
            } catch (DateTimeParseException otherForm) {
                // The next form may fit.
            }
        }
        return Optional.empty();
    }
}
