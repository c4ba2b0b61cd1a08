package dev.inventory.io.attribute;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Drivers;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.DriverSums;
import dev.inventory.io.history.OtherColumns;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.NumberCounts;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.NumberSurvey;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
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
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of one table that hold item attributes and groups. */
public final class AttributeColumns implements OtherColumns {
    private static final DiagnosticType UNKNOWN_TIME_UNIT = DiagnosticType.error(
            "unknown-time-unit",
            "{place}: the unit in {value:quoted} is not understood.",
            "Give the cost per unit, and per day, week, month, quarter or year.");

    private static final DiagnosticType REPEATED_HEADING =
            DiagnosticType.error("repeated-heading", "{place} has two columns headed {heading:quoted}.", "Keep one.");
    private static final DiagnosticType COLUMNS_NOT_USED =
            DiagnosticType.note("columns-not-used", "Not used from {place}: {headings:quoted}.", "");
    private static final DiagnosticType AMBIGUOUS_ATTRIBUTE = DiagnosticType.error(
            "ambiguous-attribute",
            "{place}: {heading:quoted} and {other:quoted} could both be {attribute}.",
            "Pick one with {choice:--column}.");

    private static final DiagnosticType LOOKS_LIKE_DRIVER = DiagnosticType.note(
            "looks-like-driver",
            "{place}: {heading:quoted} looks like something that explains demand, and is not used.",
            "To learn its effect, give {column:--driver}.");

    private static final Pattern LIKE_DRIVER = Pattern.compile(
            "(is|on|has)?(promo.*|deal|offer|campaign|discount(pct|percent|rate)?|markdown|feature|display|leaflet|event|closed|.*holiday)(flag|type|name)?");

    private static final Pattern ARRIVAL = Pattern.compile("onorder([1-9]\\d{0,3})");

    private static final class Column {
        final int index;
        final Unit unit;
        final NumberCounts counts = new NumberCounts();
        final NumberSurvey survey;
        NumberStyle style = NumberStyle.POINT;

        /** A driver is read along with the sales, before the columns are settled. */
        private @Nullable NumberStyle early;

        NumberStyle style() {
            early = early == null ? survey.style() : early;
            return early;
        }

        Column(Table table, int index, String unit) {
            this.index = index;
            this.unit = Unit.of(unit);
            survey = table.newSurvey(counts);
        }
    }

    private final Table table;
    private final AttributeOptions options;
    private final Map<Attribute, Integer> declared;
    private final boolean isSalesLines;
    private final Map<Attribute, Column> columns = new EnumMap<>(Attribute.class);
    private final TreeMap<Integer, Column> arrivals = new TreeMap<>();
    private final Map<String, Integer> groups = new LinkedHashMap<>();
    private final List<Column> all = new ArrayList<>();
    private final Map<String, Column> drivers = new LinkedHashMap<>();
    private final Set<Integer> unneeded = new HashSet<>();

    /** Finds them by their usual headings, except for those that the user named. */
    public AttributeColumns(Table table, AttributeOptions options) {
        this(table, options, Map.of(), false);
    }

    /** Finds them likewise, except for those whose columns a known layout declares. */
    public AttributeColumns(
            Table table, AttributeOptions options, Map<Attribute, Integer> declared, boolean isSalesLines) {
        this.declared = declared;
        this.isSalesLines = isSalesLines;
        this.table = table;
        this.options = options;
        for (Attribute attribute : Attribute.values()) {
            find(attribute)
                    .ifPresent(i -> columns.put(attribute, new Column(table, i, attribute.unitOf(table.meaning(i)))));
        }
        table.columns().forEach(i -> {
            Matcher arrival = ARRIVAL.matcher(table.meaning(i).name());
            if (arrival.matches()
                    && arrivals.put(
                                    Integer.valueOf(arrival.group(1)),
                                    new Column(table, i, table.meaning(i).unit()))
                            != null) {
                throw new UnusableException(REPEATED_HEADING.at(table.place(), heading(i)));
            }
        });
        options.groupBy().forEach(name -> table.find(name).ifPresent(i -> groups.put(name, i)));
        columns.forEach((attribute, column) -> {
            if (!attribute.isText()) {
                all.add(column);
            }
        });
        all.addAll(arrivals.values());
        options.drivers()
                .forEach(name ->
                        table.find(name).ifPresent(i -> drivers.put(DriverSums.name(name), new Column(table, i, ""))));
        all.addAll(drivers.values());
    }

    @Override
    public boolean hasDrivers() {
        return !drivers.isEmpty();
    }

    /** A line with a blank cell has that driver off. */
    @Override
    public Map<String, Double> drivers(Row row) {
        Map<String, Double> values = new HashMap<>();
        drivers.forEach((name, column) -> values.putAll(
                row.isBlank(column.index) && !name.equals(Drivers.PRICE)
                        ? Map.of(name, 0.0)
                        : DriverSums.read(table, row, column.index, name, column.style())));
        return values;
    }

    /** Returns the headings of the columns that hold no number of an item's, and so could say which group it is in. */
    public Set<Header> labels() {
        return table.columns()
                .filter(i -> !isAttribute(i) && !isGroup(i))
                .mapToObj(table::meaning)
                .filter(heading -> !LIKE_DRIVER.matcher(heading.name()).matches())
                .collect(Collectors.toSet());
    }

    @Override
    public boolean isAttribute(int column) {
        return unneeded.contains(column)
                || drivers.values().stream().anyMatch(driver -> driver.index == column)
                || arrivals.values().stream().anyMatch(arrival -> arrival.index == column)
                || columns.entrySet().stream()
                        .anyMatch(each ->
                                each.getValue().index == column && each.getKey().kind() != Attribute.Kind.LABEL);
    }

    @Override
    public boolean isGroup(int column) {
        return groups.containsValue(column);
    }

    @Override
    public int[] prices() {
        return Stream.of(Attribute.UNIT_COST, Attribute.PRICE)
                .map(columns::get)
                .filter(Objects::nonNull)
                .mapToInt(column -> column.index)
                .toArray();
    }

    @Override
    public double amount(Row row, int column) {
        try {
            return all.stream()
                    .filter(each -> each.index == column)
                    .findFirst()
                    .flatMap(each -> value(each, row))
                    .map(AttributeValue::money)
                    .orElse(Double.NaN);
        } catch (InvalidInputException unreadable) {
            return Double.NaN;
        }
    }

    @Override
    public void survey(Row row) {
        for (Column column : all) {
            column.counts.add(table, row, column.index);
        }
    }

    /** Returns what the survey has counted in each column, for an adapter that surveys a table in parts and merges them. */
    public List<NumberCounts> counts() {
        return all.stream().map(column -> column.counts).toList();
    }

    /** Ends the survey, and decides the style of each column's numbers. Columns that proved to be the key or sales hold no attribute. */
    public void settle(Collection<Integer> taken) {
        columns.values().removeIf(column -> taken.contains(column.index));
        columns.forEach((attribute, column) -> {
            if (attribute.kind() == Attribute.Kind.COST_PER_TIME && !column.unit.understood()) {
                throw new UnusableException(table.heading(column.index).diagnose(UNKNOWN_TIME_UNIT));
            }
            if (!attribute.isText() && (isNeeded(attribute) || column.survey.isSettled())) {
                column.style = column.survey.style();
            }
        });
        columns.entrySet()
                .removeIf(entry -> !entry.getKey().isText()
                        && !isNeeded(entry.getKey())
                        && !entry.getValue().survey.isSettled());
        arrivals.values().forEach(column -> column.style = column.survey.style());
        all.retainAll(Stream.of(columns.values(), arrivals.values(), drivers.values())
                .flatMap(Collection::stream)
                .toList());
        List<String> unused = unused(taken);
        if (!unused.isEmpty()) {
            table.log().add(COLUMNS_NOT_USED.at(table.place(), unused));
        }
        unused.stream()
                .filter(heading -> isSalesLines
                        && LIKE_DRIVER.matcher(Header.of(heading).name()).matches())
                .forEach(heading -> table.log().add(LOOKS_LIKE_DRIVER.at(table.place(), heading, heading)));
    }

    /** Returns whether a column's name is that of the units due in one coming period, such as {@code on_order_2}. */
    public static boolean isArrival(String heading) {
        return ARRIVAL.matcher(Header.of(heading).name()).matches();
    }

    public Table table() {
        return table;
    }

    public boolean has(Attribute attribute) {
        return columns.containsKey(attribute);
    }

    /** Returns the columns of the attributes that pass a test. */
    public List<Integer> columnsOf(Predicate<Attribute> wanted) {
        return columns.entrySet().stream()
                .filter(each -> wanted.test(each.getKey()))
                .map(each -> each.getValue().index)
                .toList();
    }

    /** Returns whether it has units on hand, reserved or on order, which belong to one location. */
    public boolean hasStock() {
        return hasArrivals() || columns.keySet().stream().anyMatch(Attribute::isStock);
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

    Optional<AttributeValue> value(Attribute attribute, Row row) {
        Column column = columns.get(attribute);
        return column == null ? Optional.empty() : value(column, row);
    }

    /** Returns what is due at the start of each coming period, from 1. */
    SortedMap<Integer, AttributeValue> arrivals(Row row) {
        SortedMap<Integer, AttributeValue> due = new TreeMap<>();
        arrivals.forEach((period, column) -> value(column, row).ifPresent(value -> due.put(period, value)));
        return due;
    }

    /** Returns the heading of each attribute's column, by the attribute's name. */
    public Map<String, String> headings() {
        Map<String, String> found = new LinkedHashMap<>();
        columns.forEach((attribute, column) -> {
            if (attribute != Attribute.UOM) {
                found.put(attribute.column(), table.header().get(column.index));
            }
        });
        arrivals.forEach((period, column) ->
                found.put("on_order_" + period, table.header().get(column.index)));
        return found;
    }

    /** Returns the headings of the columns that are neither attributes nor groups, nor among those given. */
    private List<String> unused(Collection<Integer> taken) {
        Set<Integer> used = new HashSet<>(taken);
        all.forEach(column -> used.add(column.index));
        columns.values().forEach(column -> used.add(column.index));
        return table.columns()
                .filter(i -> !used.contains(i)
                        && !isGroup(i)
                        && !table.header().get(i).isEmpty())
                .mapToObj(this::heading)
                .toList();
    }

    /** Returns whether an attribute has a column whose first values say nothing of their unit. */
    boolean lacksUnit(Attribute attribute) {
        Column column = columns.get(attribute);
        return column != null
                && column.unit.text().isEmpty()
                && table.sample().stream().anyMatch(row -> !Double.isNaN(row.number(column.index, column.style)));
    }

    private OptionalInt find(Attribute attribute) {
        String named = options.columns().get(attribute.column());
        if (named != null) {
            return table.find(named);
        }
        if (declared.containsKey(attribute)) {
            return OptionalInt.of(declared.get(attribute));
        }
        if (attribute == Attribute.RESERVED && isNetOfReserved()) {
            return OptionalInt.empty();
        }
        Set<Integer> claimed = options.columns().values().stream()
                .flatMap(name -> table.find(name).stream().boxed())
                .collect(Collectors.toSet());
        List<Integer> found = table.columns()
                .filter(i -> !claimed.contains(i)
                        && !declared.containsValue(i)
                        && !isAboutTheSale(i)
                        && attribute.isHeaded(table.meaning(i)))
                .boxed()
                .toList();
        if (attribute.kind() == Attribute.Kind.LABEL || attribute == Attribute.DISCONTINUED) {
            return found.stream()
                    .sorted(Comparator.comparingInt(i -> attribute.rank(table.meaning(i))))
                    .mapToInt(Integer::intValue)
                    .findFirst();
        } else if (found.size() < 2) {
            return found.stream().mapToInt(Integer::intValue).findFirst();
        } else if (isNeeded(attribute)) {
            throw new UnusableException(AMBIGUOUS_ATTRIBUTE.at(
                    table.place(),
                    heading(found.get(0)),
                    heading(found.get(1)),
                    attribute.column(),
                    attribute.column() + "=NAME"));
        }
        unneeded.addAll(found);
        return OptionalInt.empty();
    }

    /** Stock that is "available" or "free" has had what is reserved taken off already. */
    private boolean isNetOfReserved() {
        Column onHand = columns.get(Attribute.ON_HAND);
        return onHand != null && table.meaning(onHand.index).name().matches(".*(avail|free|forecast|projected|net).*");
    }

    /** On a line with a date, "Stock Qty" is the sale in stock units, and a bare name, status or day is the order's. */
    private boolean isAboutTheSale(int column) {
        Header heading = table.meaning(column);
        return isSalesLines
                && (ColumnRole.STOCK_QUANTITY.fits(heading)
                        || heading.name().matches("name|title|status|order(week)?day"));
    }

    /** Doubt about a price is no reason to refuse a plan that does not use it, nor is doubt about a label. */
    public boolean isNeeded(Attribute attribute) {
        if (attribute.kind() == Attribute.Kind.LABEL) {
            return false;
        } else if (attribute == Attribute.PRICE) {
            return options.hasHoldingRate() && !has(Attribute.UNIT_COST);
        }
        return attribute != Attribute.UNIT_COST || options.hasHoldingRate();
    }

    private Optional<AttributeValue> value(Column column, Row row) {
        String text = row.cell(column.index);
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(new AttributeValue(
                        text,
                        column.unit,
                        row.styleOf(column.index, column.style),
                        () -> table.cell(row, column.index)));
    }

    private String heading(int column) {
        return table.header().get(column);
    }
}
