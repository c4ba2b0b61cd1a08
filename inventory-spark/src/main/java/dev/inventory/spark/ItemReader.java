package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.Item;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Makes an item from a row of the {@link Catalogue}.
 *
 * @param inSales the headings of the row's {@code facts}
 * @param inItems the headings of its {@code listed} facts, which come first
 */
record ItemReader(
        Settings settings,
        LocalDate start,
        int first,
        int length,
        List<String> inSales,
        List<String> inItems,
        boolean hasMarks)
        implements Serializable {
    static final List<String> GOALS = List.of("shortage_cost", "service_level", "fill_rate");

    private static final Pattern ARRIVAL = Pattern.compile("on_order_[1-9]\\d{0,3}");
    private static final Map<String, BiConsumer<Item.Builder, Double>> SETTERS = Map.ofEntries(
            Map.entry("lead_time", Item.Builder::leadTime),
            Map.entry("lead_time_sd", Item.Builder::leadTimeSd),
            Map.entry("holding_cost", Item.Builder::holdingCost),
            Map.entry("shortage_cost", Item.Builder::shortageCost),
            Map.entry("service_level", Item.Builder::serviceLevel),
            Map.entry("fill_rate", Item.Builder::fillRate),
            Map.entry("fixed_cost", Item.Builder::fixedCost),
            Map.entry("min_order", Item.Builder::minOrder),
            Map.entry("pack_size", Item.Builder::packSize),
            Map.entry("on_hand", Item.Builder::onHand),
            Map.entry("on_order", Item.Builder::onOrder));

    static final List<String> FACTS = Stream.concat(SETTERS.keySet().stream(), Stream.of("unit_cost", "holding_rate"))
            .sorted()
            .toList();

    static boolean isFact(String name) {
        return FACTS.contains(name) || ARRIVAL.matcher(name).matches();
    }

    static List<String> key(Row row) {
        return List.copyOf(row.<String>getList(row.fieldIndex("key")));
    }

    /** Returns the item, or throws an {@link InvalidInputException} that says what is wrong with it. */
    Item item(Row row) {
        Map<String, String> cells = cells(row);
        Item.Builder item = Item.builder(key(row))
                .history(history(row)
                        .withGroups(settings.groupBy().stream()
                                .map(heading -> cells.getOrDefault(heading, ""))
                                .toList()))
                .lostSales(settings.lostSales())
                .packRounding(settings.packRounding());
        Map<String, Double> facts = facts(cells);
        var arrivals = new TreeMap<Integer, Double>();
        facts.forEach((fact, value) -> {
            if (ARRIVAL.matcher(fact).matches()) {
                arrivals.put(Integer.valueOf(fact.substring("on_order_".length())), value);
            } else if (SETTERS.containsKey(fact)) {
                SETTERS.get(fact).accept(item, value);
            }
        });
        int due = arrivals.isEmpty() ? 0 : arrivals.lastKey();
        return item.arrivals(IntStream.rangeClosed(1, due)
                        .mapToDouble(period -> arrivals.getOrDefault(period, 0.0))
                        .toArray())
                .build();
    }

    /** Returns an item's own facts, completed from the defaults. */
    private Map<String, Double> facts(Map<String, String> cells) {
        var facts = new TreeMap<String, Double>();
        cells.forEach((heading, text) -> factOf(heading).ifPresent(fact -> facts.put(fact, number(heading, text))));
        long goals = GOALS.stream().filter(facts::containsKey).count();
        if (goals > 1) {
            throw new InvalidInputException(
                    "", "This item has more than one of " + String.join(", ", GOALS) + ". Keep one.");
        }
        settings.defaults().forEach((fact, value) -> {
            if (goals == 0 || !GOALS.contains(fact)) {
                facts.putIfAbsent(fact, value);
            }
        });
        String leadTime = settings.columns().getOrDefault("lead_time", "lead_time");
        if (inSales.contains(leadTime) || inItems.contains(leadTime)) {
            Require.present(leadTime, facts.get("lead_time"));
        }
        Double rate = facts.get("holding_rate");
        if (rate != null && !facts.containsKey("holding_cost")) {
            double unitCost = Require.positive("unit_cost", Require.present("unit_cost", facts.get("unit_cost")));
            facts.put("holding_cost", unitCost * rate / settings.period().perYear());
        }
        return facts;
    }

    private Optional<String> factOf(String heading) {
        return settings.columns().keySet().stream()
                .filter(fact -> heading.equals(settings.columns().get(fact)))
                .findFirst()
                .or(() -> Optional.of(heading)
                        .filter(name -> isFact(name) && !settings.columns().containsKey(name)));
    }

    /** Returns the cells that are not blank, by heading. */
    private Map<String, String> cells(Row row) {
        Map<String, String> cells = new TreeMap<>();
        putAll(cells, inSales, row.getList(row.fieldIndex("facts")));
        if (!inItems.isEmpty() && !row.isNullAt(row.fieldIndex("listed"))) {
            List<Seq<String>> listed = row.getList(row.fieldIndex("listed"));
            if (listed.size() > 1) {
                throw new InvalidInputException(
                        "", "The items table has this item " + listed.size() + " times. Keep one.");
            }
            putAll(cells, inItems, CollectionConverters.asJava(listed.get(0)));
        }
        return cells;
    }

    private static void putAll(Map<String, String> cells, List<String> headings, List<String> texts) {
        IntStream.range(0, headings.size())
                .filter(i -> !texts.get(i).isEmpty())
                .forEach(i -> cells.put(headings.get(i), texts.get(i)));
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

    private static double number(String heading, String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw new InvalidInputException(
                    heading, heading + ": \"" + text + "\" is not a number. Write one value, such as 2 or 0.5.");
        }
    }
}
