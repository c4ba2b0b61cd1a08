package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.PeriodLabels;
import dev.inventory.io.table.Table;
import dev.inventory.planning.time.PlanningCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * A wide or long table brought to one shape: a row per item with its {@code key}, the {@code periods} that have a value,
 * by their numbers in the calendar, and those {@code values}. A null in either list marks a cell that could not be read.
 *
 * @param start a day in the first period
 * @param first the first period's number
 */
record Series(Dataset<Row> rows, LocalDate start, int first, int length) {
    private static final int MOST_PERIODS = 40_000;

    /** Reshapes a table. {@code attributes} is carried along, from an item's last row if it has several. */
    static Series of(
            Dataset<Row> table,
            Settings settings,
            String valueColumn,
            UnaryOperator<Column> toNumber,
            Column attributes) {
        Column key = Frames.texts(table, settings.key()).as("key");
        String date = settings.date();
        return date == null
                ? wide(table, settings.period(), key, toNumber, attributes)
                : lines(
                        table.select(
                                key,
                                Frames.column(table, date).try_cast("date").as("day"),
                                toNumber.apply(Frames.text(table, valueColumn)).as("value"),
                                attributes.as("attributes")),
                        settings.period());
    }

    private static Series wide(
            Dataset<Row> table, Period period, Column key, UnaryOperator<Column> toNumber, Column attributes) {
        NavigableMap<LocalDate, String> days = datedHeadings(List.of(table.columns()));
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
                table.select(
                        key, functions.lit(periods).as("periods"), values.as("values"), attributes.as("attributes")),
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
                                .max(functions.struct(day, functions.col("attributes")))
                                .as("latest"))
                .groupBy("key")
                .agg(
                        functions
                                .collect_list(functions.struct("period", "value"))
                                .as("cells"),
                        functions.max("latest").as("latest"))
                .selectExpr(
                        "key", "cells.period as periods", "cells.value as values", "latest.attributes as attributes");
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

    private static int number(Period period, LocalDate day) {
        return Math.toIntExact(PlanningCalendar.number(day, period));
    }

    private static Column number(Period period, Column day) {
        UDF1<@Nullable Integer, @Nullable Integer> ofEpochDay =
                epochDay -> epochDay == null ? null : number(period, LocalDate.ofEpochDay(epochDay));
        return functions.udf(ofEpochDay, DataTypes.IntegerType).apply(functions.unix_date(day));
    }

    /** Returns the headings that are dates, read as the app reads them. */
    private static NavigableMap<LocalDate, String> datedHeadings(List<String> headings) {
        Table header = Table.ofHeader("the sales", headings);
        var labels = new PeriodLabels(header, null);
        header.columns()
                .filter(i -> PeriodLabelParser.isDate(headings.get(i)))
                .forEach(i -> labels.add(headings.get(i), () -> header.heading(i)));
        var days = new TreeMap<LocalDate, String>();
        labels.read().forEach((heading, label) -> days.put(label.date(), heading));
        return days;
    }
}
