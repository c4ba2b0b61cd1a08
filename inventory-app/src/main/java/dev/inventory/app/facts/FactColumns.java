package dev.inventory.app.facts;

import dev.inventory.api.Require;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Header;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns of one table that hold item facts. */
public final class FactColumns {
    private static final Pattern ARRIVAL = Pattern.compile("onorder([1-9]\\d{0,3})");

    private final Table table;
    private final List<Integer> groups;
    private final Map<Fact, Integer> columns = new EnumMap<>(Fact.class);
    private final Map<Fact, String> units = new EnumMap<>(Fact.class);
    private final TreeMap<Integer, Integer> arrivals = new TreeMap<>();

    /** Finds them by their usual headings, except for the facts that {@code --column} places. */
    public FactColumns(Table table, FactOptions options) {
        this.table = table;
        groups = options.groupBy.stream()
                .flatMap(name -> table.find(name).stream().boxed())
                .toList();
        List<Header> headers = table.header().stream().map(Header::of).toList();
        for (Fact fact : Fact.values()) {
            String named = options.columns.get(fact.column());
            int[] found = named != null
                    ? table.find(named).stream().toArray()
                    : IntStream.range(0, headers.size())
                            .filter(i -> fact.isHeaded(headers.get(i)))
                            .toArray();
            if (found.length > 1) {
                throw new UnusableException(
                        table.name() + ": \"" + table.header().get(found[0]) + "\" and \""
                                + table.header().get(found[1]) + "\" could both be " + fact.column()
                                + ". Pick one with --column " + fact.column() + "=NAME.");
            } else if (found.length == 1) {
                columns.put(fact, found[0]);
                units.put(fact, fact.unitOf(headers.get(found[0])));
            }
        }
        for (int i = 0; i < headers.size(); i++) {
            Matcher arrival = ARRIVAL.matcher(headers.get(i).name());
            if (arrival.matches()) {
                arrivals.put(Integer.valueOf(arrival.group(1)), i);
            }
        }
        if (has(Fact.ON_ORDER) && !arrivals.isEmpty()) {
            throw new UnusableException(
                    table.name() + " has both on_order and on_order_1, …, which may count an order twice. Keep one.");
        }
    }

    /** Returns whether a column holds a fact. */
    public boolean holds(int column) {
        return groups.contains(column) || columns.containsValue(column) || arrivals.containsValue(column);
    }

    Table table() {
        return table;
    }

    boolean has(Fact fact) {
        return columns.containsKey(fact);
    }

    Optional<Value> value(Fact fact, Row row) {
        Integer column = columns.get(fact);
        return column == null ? Optional.empty() : cell(row, column, units.getOrDefault(fact, ""));
    }

    /** Returns the units due at the start of each coming period; none if the table has no such columns. */
    double[] arrivals(Row row) {
        double[] due = new double[arrivals.isEmpty() ? 0 : arrivals.lastKey()];
        arrivals.forEach((period, column) -> cell(row, column, "")
                .ifPresent(value ->
                        value.give(value.number(), units -> due[period - 1] = Require.nonNegative("on_order", units))));
        return due;
    }

    /** Lists the facts and their headings, such as {@code lead_time from "Lead Time (months)"}. */
    List<String> describe() {
        List<String> found = new ArrayList<>();
        columns.forEach((fact, column) -> {
            String heading = table.header().get(column);
            found.add(heading.equals(fact.column()) ? heading : fact.column() + " from \"" + heading + "\"");
        });
        arrivals.values().forEach(column -> found.add(table.header().get(column)));
        return found;
    }

    private Optional<Value> cell(Row row, int column, String unit) {
        String text = row.cell(column);
        return text.isEmpty() ? Optional.empty() : Optional.of(new Value(text, unit, () -> table.place(row, column)));
    }
}
