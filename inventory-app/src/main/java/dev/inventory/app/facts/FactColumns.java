package dev.inventory.app.facts;

import dev.inventory.app.history.SalesHistory;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.NumberStyle;
import dev.inventory.app.table.NumberSurvey;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of one table that hold item facts and groups. */
public final class FactColumns implements SalesHistory.OtherColumns {
    private static final Pattern ARRIVAL = Pattern.compile("onorder([1-9]\\d{0,3})");

    private static final class Column {
        final int index;
        final Unit unit;
        final NumberSurvey survey;
        NumberStyle style = NumberStyle.POINT;

        Column(Table table, int index, String unit) {
            this.index = index;
            this.unit = Unit.of(unit);
            survey = table.newSurvey();
        }
    }

    private final Table table;
    private final FactOptions options;
    private final Map<Fact, Column> columns = new EnumMap<>(Fact.class);
    private final TreeMap<Integer, Column> arrivals = new TreeMap<>();
    private final Map<String, Integer> groups = new LinkedHashMap<>();
    private final List<Column> all = new ArrayList<>();
    private final Set<Integer> unneeded = new HashSet<>();

    /** Finds them by their usual headings, except for the facts that {@code --column} places. */
    public FactColumns(Table table, FactOptions options) {
        this.table = table;
        this.options = options;
        for (Fact fact : Fact.values()) {
            find(fact).ifPresent(i -> columns.put(fact, new Column(table, i, fact.unitOf(table.meaning(i)))));
        }
        table.columns().forEach(i -> {
            Matcher arrival = ARRIVAL.matcher(table.meaning(i).name());
            if (arrival.matches()
                    && arrivals.put(
                                    Integer.valueOf(arrival.group(1)),
                                    new Column(table, i, table.meaning(i).unit()))
                            != null) {
                throw new UnusableException(table.name() + " has two columns headed " + heading(i) + ". Keep one.");
            }
        });
        options.groupBy.forEach(name -> table.find(name).ifPresent(i -> groups.put(name, i)));
        all.addAll(columns.values());
        all.addAll(arrivals.values());
    }

    @Override
    public boolean isFact(int column) {
        return unneeded.contains(column) || all.stream().anyMatch(fact -> fact.index == column);
    }

    @Override
    public boolean isGroup(int column) {
        return groups.containsValue(column);
    }

    @Override
    public void survey(Row row) {
        for (Column column : all) {
            column.survey.add(row, column.index);
        }
    }

    /** Ends the survey, and decides the style of each column's numbers. Columns that proved to be the key or sales hold no fact. */
    void settle(Collection<Integer> taken) {
        columns.values().removeIf(column -> taken.contains(column.index));
        columns.forEach((fact, column) -> {
            if (isNeeded(fact) || column.survey.isSettled()) {
                column.style = column.survey.style();
            }
        });
        columns.entrySet()
                .removeIf(entry ->
                        !isNeeded(entry.getKey()) && !entry.getValue().survey.isSettled());
        arrivals.values().forEach(column -> column.style = column.survey.style());
        all.retainAll(Stream.concat(columns.values().stream(), arrivals.values().stream())
                .toList());
    }

    Table table() {
        return table;
    }

    boolean has(Fact fact) {
        return columns.containsKey(fact);
    }

    boolean hasArrivals() {
        return !arrivals.isEmpty();
    }

    boolean hasGroup(String name) {
        return groups.containsKey(name);
    }

    String group(String name, Row row) {
        return row.cell(Objects.requireNonNull(groups.get(name)));
    }

    Optional<Value> value(Fact fact, Row row) {
        Column column = columns.get(fact);
        return column == null ? Optional.empty() : value(column, row);
    }

    /** Returns what is due at the start of each coming period, from 1. */
    SortedMap<Integer, Value> arrivals(Row row) {
        SortedMap<Integer, Value> due = new TreeMap<>();
        arrivals.forEach((period, column) -> value(column, row).ifPresent(value -> due.put(period, value)));
        return due;
    }

    /** Returns the heading of each fact's column, by the fact's name. */
    Map<String, String> headings() {
        Map<String, String> found = new LinkedHashMap<>();
        columns.forEach(
                (fact, column) -> found.put(fact.column(), table.header().get(column.index)));
        arrivals.forEach((period, column) ->
                found.put("on_order_" + period, table.header().get(column.index)));
        return found;
    }

    /** Returns the headings of the columns that are neither facts nor groups, nor among those given. */
    List<String> unused(Collection<Integer> taken) {
        Set<Integer> used = new HashSet<>(taken);
        all.forEach(column -> used.add(column.index));
        return table.columns()
                .filter(i -> !used.contains(i)
                        && !isGroup(i)
                        && !table.header().get(i).isEmpty())
                .mapToObj(this::heading)
                .toList();
    }

    /** Returns whether a fact has a column whose first values say nothing of their unit. */
    boolean lacksUnit(Fact fact) {
        Column column = columns.get(fact);
        return column != null
                && column.unit.text().isEmpty()
                && table.sample().stream().anyMatch(row -> !Double.isNaN(row.number(column.index, column.style)));
    }

    private OptionalInt find(Fact fact) {
        String named = options.columns.get(fact.column());
        if (named != null) {
            return table.find(named);
        }
        Set<Integer> claimed = options.columns.values().stream()
                .flatMap(name -> table.find(name).stream().boxed())
                .collect(Collectors.toSet());
        List<Integer> found = table.columns()
                .filter(i -> !claimed.contains(i) && fact.isHeaded(table.meaning(i)))
                .boxed()
                .toList();
        if (found.size() < 2) {
            return found.stream().mapToInt(Integer::intValue).findFirst();
        } else if (isNeeded(fact)) {
            throw new UnusableException(table.name() + ": " + heading(found.get(0)) + " and " + heading(found.get(1))
                    + " could both be " + fact.column() + ". Pick one with --column " + fact.column() + "=NAME.");
        }
        unneeded.addAll(found);
        return OptionalInt.empty();
    }

    /** Doubt about a price is no reason to refuse a plan that does not use it. */
    private boolean isNeeded(Fact fact) {
        if (fact == Fact.PRICE) {
            return options.holdingRate != null && !has(Fact.UNIT_COST);
        }
        return fact != Fact.UNIT_COST || options.holdingRate != null;
    }

    private Optional<Value> value(Column column, Row row) {
        String text = row.cell(column.index);
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(new Value(
                        text,
                        column.unit,
                        row.styleOf(column.index, column.style),
                        () -> table.quote(row, column.index)));
    }

    private String heading(int column) {
        return Remarks.quote(table.header().get(column));
    }
}
