package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.Item;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Makes items from the rows of the {@link Catalogue}. */
record ItemReader(
        Settings settings, LocalDate start, int first, int length, AttributeTables attributes, boolean hasMarks)
        implements Serializable {

    static List<String> key(Row row) {
        return List.copyOf(row.<String>getList(row.fieldIndex("key")));
    }

    /** Returns what makes a row's item, or throws an {@link InvalidInputException} that says what is wrong with it. */
    Function<Row, Item> items() {
        AttributeTables.Assembler assembler = attributes.assembler();
        return row -> assembler.item(key(row), history(row), row.getList(row.fieldIndex("attributes")), listed(row));
    }

    private @Nullable List<String> listed(Row row) {
        if (attributes.inItems().isEmpty() || row.isNullAt(row.fieldIndex("listed"))) {
            return null;
        }
        List<Seq<String>> listed = row.getList(row.fieldIndex("listed"));
        if (listed.size() > 1) {
            throw new InvalidInputException("", "The items table has this item " + listed.size() + " times. Keep one.");
        }
        return CollectionConverters.asJava(listed.get(0));
    }

    private History history(Row row) {
        double[] units =
                totals(row, "periods", "values", settings.date() == null ? Double.NaN : 0, "a date or a quantity");
        Arrays.setAll(units, i -> Math.max(0, units[i]));
        History history = History.of(units).withCalendar(settings.period(), start);
        if (!hasMarks || row.isNullAt(row.fieldIndex("marks"))) {
            return history;
        }
        double[] marks = totals(row, "markedPeriods", "marks", 0, "a date or an in-stock flag");
        var outOfStock = new BitSet(length);
        IntStream.range(0, length).filter(i -> marks[i] > 0).forEach(outOfStock::set);
        return history.withOutOfStock(outOfStock);
    }

    private double[] totals(Row row, String periodsField, String valuesField, double withoutRecord, String expected) {
        List<@Nullable Integer> periods = row.getList(row.fieldIndex(periodsField));
        List<@Nullable Double> values = row.getList(row.fieldIndex(valuesField));
        double[] totals = new double[length];
        Arrays.fill(totals, withoutRecord);
        for (int i = 0; i < periods.size(); i++) {
            Integer period = periods.get(i);
            Double value = values.get(i);
            if (period == null || value == null) {
                String when = period == null ? "" : " in period " + (period - first + 1) + " from " + start;
                throw new InvalidInputException(
                        "", "This item has " + expected + when + " that cannot be read. Correct it.");
            }
            int index = period - first;
            if (index >= 0 && index < length) {
                totals[index] = value + (Double.isNaN(totals[index]) ? 0 : totals[index]);
            }
        }
        return totals;
    }
}
