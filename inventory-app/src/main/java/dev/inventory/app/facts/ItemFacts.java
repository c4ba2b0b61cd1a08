package dev.inventory.app.facts;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.history.Availability;
import dev.inventory.app.history.SalesHistory;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import dev.inventory.app.table.TableReader;
import dev.inventory.planning.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes items from a history's entries. A fact comes from the items file, else the history's row, else a flag. */
public final class ItemFacts {
    private static final List<Fact> GOALS = List.of(Fact.SHORTAGE_COST, Fact.SERVICE_LEVEL, Fact.FILL_RATE);

    private final FactOptions options;
    private final FactColumns inHistory;
    private final @Nullable ItemsFile items;
    private final Optional<Period> period;
    private final @Nullable Availability availability;

    /** Checks that the flags are sound and that every item could have what a plan needs. */
    public ItemFacts(FactOptions options, FactColumns inHistory, SalesHistory history, TableReader reader) {
        this.options = options;
        this.inHistory = inHistory;
        items = options.items == null
                ? null
                : new ItemsFile(new FactColumns(reader.open(options.items), options), history.keyNames());
        period = history.timeline().period();
        availability = options.inStock == null ? null : new Availability(reader.open(options.inStock), history);
        options.groupBy.stream()
                .filter(name ->
                        tables().allMatch(columns -> columns.table().find(name).isEmpty()))
                .forEach(name -> inHistory.table().require(name, "--group-by"));
        checkNamedColumns();
        options.values
                .keySet()
                .forEach(fact -> set(Item.builder(), fact, flag(fact).orElseThrow()));
        checkHoldingCost();
        long goalFlags = GOALS.stream().filter(options.values::containsKey).count();
        if (goalFlags > 1 || (goalFlags == 0 && GOALS.stream().noneMatch(this::hasColumn))) {
            throw new UnusableException(
                    "Give one of --shortage-cost, --service-level and --fill-rate, such as --fill-rate 0.95.");
        }
    }

    /** Returns sentences on where the facts come from and what is assumed without them. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        tables().filter(columns -> !columns.describe().isEmpty())
                .forEach(columns -> lines.add(
                        "From " + columns.table().name() + ": " + String.join(", ", columns.describe()) + "."));
        if (!hasColumn(Fact.LEAD_TIME) && flag(Fact.LEAD_TIME).isEmpty()) {
            lines.add("No lead_time column and no --lead-time: orders are taken to arrive at once.");
        }
        if (options.holdingRate != null && !hasColumn(Fact.UNIT_COST)) {
            lines.add("No unit_cost column: the holding rate is applied to the price.");
        }
        if (!hasColumn(Fact.ON_HAND)) {
            lines.add("No on_hand column: order_now is left empty.");
        }
        return lines;
    }

    /** Returns the item, or throws an {@link InvalidInputException} that names the cell at fault. */
    public Item item(SalesHistory.Entry entry) {
        Optional<Row> listed = items == null ? Optional.empty() : items.rowOf(entry.key());
        Function<Fact, Optional<Value>> cell = fact -> listed.flatMap(
                        row -> Objects.requireNonNull(items).columns().value(fact, row))
                .or(() -> inHistory.value(fact, entry.facts()));
        History history = entry.history()
                .get()
                .withGroups(options.groupBy.stream()
                        .map(name -> group(name, listed, entry.facts()))
                        .toList());
        Item.Builder item = Item.builder(entry.key())
                .history(availability == null ? history : availability.mark(entry.key(), history))
                .lostSales(options.lostSales);
        cell.apply(Fact.CURRENT_MIN)
                .ifPresent(min -> cell.apply(Fact.CURRENT_MAX)
                        .ifPresent(max -> max.give(max.number(), units -> item.currentRule(min.number(), units))));
        for (Fact fact : List.of(
                Fact.LEAD_TIME,
                Fact.LEAD_TIME_SD,
                Fact.FIXED_COST,
                Fact.MIN_ORDER,
                Fact.PACK_SIZE,
                Fact.ON_HAND,
                Fact.ON_ORDER)) {
            Optional<Value> value = cell.apply(fact).or(() -> flag(fact));
            if (value.isEmpty() && fact == Fact.LEAD_TIME && hasColumn(fact)) {
                throw missing(fact.column(), fact.flag());
            }
            value.ifPresent(given -> set(item, fact, given));
        }
        double[] arrivals = listed.map(
                        row -> Objects.requireNonNull(items).columns().arrivals(row))
                .filter(due -> due.length > 0)
                .orElseGet(() -> inHistory.arrivals(entry.facts()));
        setHoldingCost(item, cell);
        setGoal(item, cell);
        return item.arrivals(arrivals).build();
    }

    private String group(String name, Optional<Row> listed, Row own) {
        OptionalInt inItems =
                items == null ? OptionalInt.empty() : items.columns().table().find(name);
        if (inItems.isPresent()) {
            return listed.map(row -> row.cell(inItems.getAsInt())).orElse("");
        }
        return own.cell(inHistory.table().require(name, "--group-by"));
    }

    private void setHoldingCost(Item.Builder item, Function<Fact, Optional<Value>> cell) {
        Optional<Value> direct = cell.apply(Fact.HOLDING_COST).or(() -> flag(Fact.HOLDING_COST));
        if (direct.isPresent() || options.holdingRate == null) {
            set(item, Fact.HOLDING_COST, direct.orElseThrow(() -> missing("holding_cost", "--holding-cost")));
            return;
        }
        Value unitCost = cell.apply(hasColumn(Fact.UNIT_COST) ? Fact.UNIT_COST : Fact.PRICE)
                .orElseThrow(() -> missing("unit_cost", "a holding_cost"));
        if (unitCost.number() == 0) {
            throw unitCost.refusal(
                    "is a price of zero, so stock would cost nothing to hold and no amount is too much. Give the item a price or a holding_cost.");
        }
        unitCost.give(
                unitCost.number()
                        * holdingRate(options.holdingRate).number()
                        / period.orElseThrow().perYear(),
                item::holdingCost);
    }

    private void setGoal(Item.Builder item, Function<Fact, Optional<Value>> cell) {
        List<Fact> own =
                GOALS.stream().filter(goal -> cell.apply(goal).isPresent()).toList();
        if (own.size() > 1) {
            throw cell.apply(own.get(1))
                    .orElseThrow()
                    .refusal("is given beside a " + own.get(0).column() + ". Keep one.");
        }
        Fact goal = own.stream()
                .findFirst()
                .or(() -> GOALS.stream().filter(options.values::containsKey).findFirst())
                .orElseThrow(() -> missing("shortage_cost, service_level or fill_rate", "one of their flags"));
        set(item, goal, cell.apply(goal).or(() -> flag(goal)).orElseThrow());
    }

    private void set(Item.Builder item, Fact fact, Value value) {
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
        value.give(fact.isDuration() ? value.periods(period) : value.number(), setter);
    }

    private void checkNamedColumns() {
        List<String> names = Arrays.stream(Fact.values()).map(Fact::column).toList();
        options.columns.forEach((name, heading) -> {
            if (!names.contains(name)) {
                throw new UnusableException("--column: " + Text.unknown(name, "an item fact", names));
            }
            if (!hasColumn(Fact.valueOf(name.toUpperCase(Locale.ROOT)))) {
                List<String> headings = tables().flatMap(
                                columns -> columns.table().header().stream().limit(20))
                        .toList();
                throw new UnusableException("--column " + name + ": " + Text.unknown(heading, "a column", headings));
            }
        });
    }

    private void checkHoldingCost() {
        String rate = options.holdingRate;
        boolean flagged = options.values.containsKey(Fact.HOLDING_COST);
        if (rate == null ? !flagged && !hasColumn(Fact.HOLDING_COST) : flagged) {
            throw new UnusableException(
                    "Give one of --holding-cost (per unit per period) and --holding-rate (a yearly share of unit_cost).");
        }
        if (rate == null) {
            return;
        }
        holdingRate(rate).give(holdingRate(rate).number(), share -> Require.positive("rate", share));
        if (!hasColumn(Fact.UNIT_COST) && !hasColumn(Fact.PRICE)) {
            throw new UnusableException(
                    "--holding-rate needs a unit_cost column. Name it with --column unit_cost=NAME, or give --holding-cost.");
        }
        if (period.isEmpty()) {
            throw new UnusableException(
                    "--holding-rate is yearly, but the history's periods are only numbered. Give --period.");
        }
    }

    private static Value holdingRate(String text) {
        return Value.ofFlag("--holding-rate", text);
    }

    private Optional<Value> flag(Fact fact) {
        return Optional.ofNullable(options.values.get(fact)).map(text -> Value.ofFlag(fact.flag(), text));
    }

    private boolean hasColumn(Fact fact) {
        return inHistory.has(fact) || (items != null && items.columns().has(fact));
    }

    private Stream<FactColumns> tables() {
        return items == null ? Stream.of(inHistory) : Stream.of(inHistory, items.columns());
    }

    private InvalidInputException missing(String fact, String otherwise) {
        Table table = (items == null ? inHistory : items.columns()).table();
        return new InvalidInputException(
                "", "This item has no " + fact + " in " + table.name() + ". Fill it in, or give " + otherwise + ".");
    }
}
