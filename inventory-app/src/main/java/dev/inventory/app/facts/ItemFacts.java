package dev.inventory.app.facts;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.history.SalesHistory;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Table;
import dev.inventory.planning.Item;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** Makes items from a history's entries and what is known about them. Thread-safe. */
public final class ItemFacts {
    static final List<Fact> GOALS = List.of(Fact.SHORTAGE_COST, Fact.SERVICE_LEVEL, Fact.FILL_RATE);

    private static final List<Fact> PLAIN = List.of(
            Fact.LEAD_TIME,
            Fact.LEAD_TIME_SD,
            Fact.FIXED_COST,
            Fact.MIN_ORDER,
            Fact.PACK_SIZE,
            Fact.ON_HAND,
            Fact.ON_ORDER);

    /** The column that a fact is read from. */
    public record Source(String fact, String file, String column) {}

    private final FactOptions options;
    private final FactSources sources;
    private final Optional<Period> period;
    private final OptionalDouble holdingRate;

    /** Reads the items table, if there is one, and checks the flags. */
    public ItemFacts(FactOptions options, FactColumns inHistory, SalesHistory history, Optional<Table> itemsTable) {
        this.options = options;
        SalesHistory.Layout layout = history.layout();
        period = layout.timeline().period();
        settle(
                inHistory,
                Stream.concat(layout.key().stream(), layout.sales().stream()).toList());
        ItemsFile items = itemsTable
                .map(table -> new ItemsFile(new FactColumns(table, options), history))
                .orElse(null);
        if (items != null) {
            remarkOnUnused(items.columns(), items.keyColumns());
        }
        sources = new FactSources(options, inHistory, items);
        options.values
                .keySet()
                .forEach(fact -> set(Item.builder(), fact, sources.flag(fact).orElseThrow(), Optional.empty()));
        holdingRate =
                options.holdingRate == null ? OptionalDouble.empty() : OptionalDouble.of(rate(options.holdingRate));
        new FactChecks(options, sources, period).run(layout.table().remarks());
    }

    /** Returns the columns that facts are read from. */
    public List<Source> sources() {
        return sources.tables()
                .flatMap(columns -> columns.headings().entrySet().stream()
                        .map(found -> new Source(found.getKey(), columns.table().name(), found.getValue())))
                .toList();
    }

    /** Returns what an item's row should say about how it was joined to the items file. */
    public Optional<String> caveat(List<String> key) {
        return sources.caveat(key);
    }

    /** Returns an item's unit cost, or else its price, if it has one that can be read. */
    public OptionalDouble unitCost(SalesHistory.Entry entry) {
        try {
            return unitCost(sources.cellsOf(entry)).stream()
                    .mapToDouble(Value::money)
                    .filter(cost -> cost >= 0)
                    .findFirst();
        } catch (InvalidInputException unreadable) {
            return OptionalDouble.empty();
        }
    }

    /** Returns the item, or throws an {@link InvalidInputException} that names the cell at fault. */
    public Item item(SalesHistory.Entry entry, History history) {
        FactSources.Cells cells = sources.cellsOf(entry);
        Item.Builder item = Item.builder(entry.key())
                .history(
                        options.groupBy.isEmpty()
                                ? history
                                : history.withGroups(options.groupBy.stream()
                                        .map(cells::group)
                                        .toList()))
                .lostSales(options.lostSales)
                .packRounding(options.packRounding);
        Optional<Value> pack = cells.ownOrFlag(Fact.PACK_SIZE);
        for (Fact fact : PLAIN) {
            Optional<Value> value = cells.ownOrFlag(fact);
            if (value.isEmpty() && fact == Fact.LEAD_TIME && sources.hasColumn(fact)) {
                throw sources.missing(fact.column(), fact.flag());
            }
            value.ifPresent(given -> set(item, fact, given, fact == Fact.PACK_SIZE ? Optional.empty() : pack));
        }
        setArrivals(item, cells.arrivals(), pack);
        setHoldingCost(item, cells);
        setGoal(item, cells);
        setCurrentRule(item, cells, pack);
        return item.build();
    }

    private void setArrivals(Item.Builder item, SortedMap<Integer, Value> arrivals, Optional<Value> pack) {
        if (!arrivals.isEmpty()) {
            double[] due = new double[arrivals.lastKey()];
            arrivals.forEach((when, value) ->
                    value.give(units(value, pack), units -> due[when - 1] = Require.nonNegative("on_order", units)));
            item.arrivals(due);
        }
    }

    private void setHoldingCost(Item.Builder item, FactSources.Cells cells) {
        Optional<Value> direct = cells.ownOrFlag(Fact.HOLDING_COST);
        if (direct.isPresent() || holdingRate.isEmpty()) {
            set(
                    item,
                    Fact.HOLDING_COST,
                    direct.orElseThrow(() -> sources.missing("holding_cost", "--holding-cost")),
                    Optional.empty());
            return;
        }
        Value unitCost = unitCost(cells).orElseThrow(() -> sources.missing("unit_cost", "a holding_cost"));
        double cost = unitCost.money();
        if (cost == 0) {
            throw unitCost.refusal(
                    "is a price of zero, so stock would cost nothing to hold and no amount is too much. Give the item a price or a holding_cost.");
        }
        unitCost.give(cost * holdingRate.getAsDouble() / period.orElseThrow().perYear(), item::holdingCost);
    }

    private void setGoal(Item.Builder item, FactSources.Cells cells) {
        Fact goal = null;
        for (Fact candidate : GOALS) {
            Optional<Value> own = cells.own(candidate);
            if (own.isPresent() && goal != null) {
                throw own.get().refusal("is given beside a " + goal.column() + ". Keep one.");
            }
            goal = own.isPresent() ? candidate : goal;
        }
        if (goal == null) {
            goal = GOALS.stream()
                    .filter(options.values::containsKey)
                    .findFirst()
                    .orElseThrow(
                            () -> sources.missing("shortage_cost, service_level or fill_rate", "one of their flags"));
        }
        set(item, goal, cells.ownOrFlag(goal).orElseThrow(), Optional.empty());
    }

    private void setCurrentRule(Item.Builder item, FactSources.Cells cells, Optional<Value> pack) {
        Optional<Value> min = cells.own(Fact.CURRENT_MIN);
        Optional<Value> max = cells.own(Fact.CURRENT_MAX);
        if (min.isPresent() && max.isPresent()) {
            double level = units(min.get(), pack);
            max.get().give(units(max.get(), pack), top -> item.currentRule(level, top));
        } else if (min.isPresent() || max.isPresent()) {
            throw min.or(() -> max)
                    .orElseThrow()
                    .refusal("is half a rule. Give both current_min and current_max, or neither.");
        }
    }

    private void set(Item.Builder item, Fact fact, Value value, Optional<Value> pack) {
        DoubleConsumer setter = switch (fact) {
            case LEAD_TIME -> item::leadTime;
            case LEAD_TIME_SD -> item::leadTimeSd;
            case HOLDING_COST -> item::holdingCost;
            case SHORTAGE_COST -> item::shortageCost;
            case SERVICE_LEVEL -> item::serviceLevel;
            case FILL_RATE -> item::fillRate;
            case FIXED_COST -> item::fixedCost;
            case MIN_ORDER -> item::minOrder;
            case PACK_SIZE -> item::packSize;
            case ON_HAND -> item::onHand;
            case ON_ORDER -> item::onOrder;
            default -> throw new IllegalArgumentException(fact + " has no setter of its own");
        };
        value.give(fact.kind() == Fact.Kind.UNITS ? units(value, pack) : value.as(fact.kind(), period), setter);
    }

    private double units(Value value, Optional<Value> pack) {
        double count = value.as(Fact.Kind.UNITS, period);
        if (!value.unit().packs()) {
            return count;
        }
        return count
                * pack.orElseThrow(() -> value.refusal("counts packs. Give a pack_size in units."))
                        .as(Fact.Kind.UNITS, period);
    }

    private Optional<Value> unitCost(FactSources.Cells cells) {
        return cells.own(sources.hasColumn(Fact.UNIT_COST) ? Fact.UNIT_COST : Fact.PRICE);
    }

    private static double rate(String text) {
        Value rate = Value.ofFlag("--holding-rate", text);
        rate.give(rate.share(), share -> Require.positive("rate", share));
        return rate.share();
    }

    private static void settle(FactColumns columns, List<Integer> taken) {
        columns.settle(taken);
        remarkOnUnused(columns, taken);
    }

    private static void remarkOnUnused(FactColumns columns, List<Integer> taken) {
        List<String> unused = columns.unused(taken);
        if (!unused.isEmpty()) {
            columns.table()
                    .remarks()
                    .assume("Not used from " + columns.table().name() + ": " + Remarks.some(unused) + ".");
        }
    }
}
