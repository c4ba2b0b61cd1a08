package dev.inventory.io.attribute;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.planning.Item;
import dev.inventory.planning.SupplierTerms;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;

/** Makes an item from its history and its rows of attributes. Thread-safe. */
public final class ItemAssembler {
    private static final DiagnosticType NO_UNIT_COST = DiagnosticType.error(
            "no-unit-cost", "This item has no unit_cost in {place}.", "Fill it in, or give a holding_cost.");
    private static final DiagnosticType ZERO_PRICE = DiagnosticType.error(
            "zero-price",
            "{place}: {value:quoted} is a price of zero, so stock would cost nothing to hold and no amount is too much.",
            "Give the item a price or a holding_cost.");
    private static final DiagnosticType TWO_GOALS =
            DiagnosticType.error("two-goals", "{place}: {value:quoted} is given beside a {other}.", "Keep one.");
    private static final DiagnosticType NO_GOAL = DiagnosticType.error(
            "no-goal",
            "This item has no shortage_cost, service_level or fill_rate in {place}.",
            "Fill it in, or give {--fill-rate} or one of the others.");
    private static final DiagnosticType HALF_A_RULE = DiagnosticType.error(
            "half-a-rule",
            "{place}: {value:quoted} is half a rule.",
            "Give both current_min and current_max, or neither.");
    private static final DiagnosticType PACKS_WITHOUT_SIZE = DiagnosticType.error(
            "packs-without-size", "{place}: {value:quoted} counts packs.", "Give a pack_size in units.");
    private static final DiagnosticType MISSING_ATTRIBUTE = DiagnosticType.error(
            "missing-attribute", "This item has no {attribute} in {place}.", "Fill it in, or give {setting:setting}.");

    private static final List<Attribute> GOALS =
            Arrays.stream(Attribute.values()).filter(Attribute::isGoal).toList();

    /** The attributes that go on an item whatever its others are. */
    private static final List<Attribute> INDEPENDENT = List.of(
            Attribute.LEAD_TIME,
            Attribute.LEAD_TIME_SD,
            Attribute.FIXED_COST,
            Attribute.MIN_ORDER,
            Attribute.PACK_SIZE,
            Attribute.REVIEW_PERIOD,
            Attribute.MIN_STOCK,
            Attribute.MAX_STOCK,
            Attribute.SHELF_LIFE);

    /** Systems write zero or "N/A" in these for none. */
    private static final Set<Attribute> MAY_BE_NONE = Set.of(
            Attribute.REVIEW_PERIOD,
            Attribute.MIN_STOCK,
            Attribute.MAX_STOCK,
            Attribute.SHELF_LIFE,
            Attribute.MIN_FILL_RATE,
            Attribute.MAX_COVER);

    /** What an item cannot do without. */
    public enum Needs {
        EVERYTHING,
        /** Its lead time is learned. */
        COSTS,
        /** It is not to be ordered, so whatever is missing gets a value that changes nothing. */
        NOTHING
    }

    private final AttributeOptions options;
    private final AttributeSources sources;
    private final Optional<PeriodLength> period;

    /** Throws an {@link InvalidInputException} if a default cannot be used. */
    public ItemAssembler(AttributeOptions options, AttributeSources sources, Optional<PeriodLength> period) {
        this.options = options;
        this.sources = sources;
        this.period = period;
        for (Attribute attribute : options.defaults().keySet()) {
            AttributeValue value = sources.byDefault(attribute).orElseThrow();
            if (attribute == Attribute.HOLDING_RATE) {
                rate(value);
            } else if (attribute == Attribute.ORDER_DAYS) {
                TextValues.weekdays(value);
            } else {
                set(Item.builder(), attribute, value, Optional.empty());
            }
        }
    }

    /**
     * Returns the item's builder, or throws an {@link InvalidInputException} that names the cell at fault.
     *
     * @param rows the item's rows, in the order of their tables' precedence
     * @param supplies whether it supplies other locations and sells nothing, so that it needs no goal
     */
    public Item.Builder item(List<String> key, History history, List<ItemRow> rows, Needs needs, boolean supplies) {
        boolean discontinued = sources.own(Attribute.DISCONTINUED, rows)
                .map(TextValues::isYes)
                .orElseGet(() -> sources.own(Attribute.ITEM_STATUS, rows)
                        .filter(TextValues::isRetired)
                        .isPresent());
        boolean bought = needs != Needs.NOTHING
                && !discontinued
                && sources.own(Attribute.REPLACED_BY, rows).isEmpty();
        Item.Builder item = Item.builder(key)
                .description(sources.text(Attribute.DESCRIPTION, rows))
                .discontinued(discontinued)
                .orderDays(orderDays(rows))
                .history(
                        options.groupBy().isEmpty()
                                ? history
                                : history.withGroups(options.groupBy().stream()
                                        .map(name -> sources.group(name, rows))
                                        .toList()))
                .lostSales(options.lostSales())
                .packRounding(options.packRounding());
        Optional<AttributeValue> pack = sources.ownOrDefault(Attribute.PACK_SIZE, rows);
        for (Attribute attribute : INDEPENDENT) {
            Optional<AttributeValue> value = sources.ownOrDefault(attribute, rows)
                    .filter(given -> !MAY_BE_NONE.contains(attribute) || !TextValues.isNone(given));
            if (value.isEmpty()
                    && attribute == Attribute.LEAD_TIME
                    && sources.hasColumn(attribute)
                    && bought
                    && needs == Needs.EVERYTHING) {
                throw missing(attribute);
            }
            value.ifPresent(
                    given -> set(item, attribute, given, attribute == Attribute.PACK_SIZE ? Optional.empty() : pack));
        }
        setStock(item, rows, pack);
        setArrivals(item, sources.arrivals(rows), pack);
        try {
            setHoldingCost(item, rows);
            setGoal(item, rows, supplies);
        } catch (InvalidInputException lacking) {
            if (bought) {
                throw lacking;
            }
            item.holdingCost(1).shortageCost(1);
        }
        setCurrentRule(item, rows, pack);
        setUnitCost(item, rows);
        return item;
    }

    /** Returns the weekdays on which an item is ordered. */
    public Set<DayOfWeek> orderDays(List<ItemRow> rows) {
        return sources.ownOrDefault(Attribute.ORDER_DAYS, rows)
                .map(TextValues::weekdays)
                .orElse(Set.of());
    }

    /** Returns an item's terms, or throws an {@link InvalidInputException} that names the cell at fault. */
    public SupplierTerms terms(String supplier, List<ItemRow> rows) {
        double[] amounts = {0, 0};
        sources.own(Attribute.MIN_ORDER_VALUE, rows)
                .filter(value -> !TextValues.isNone(value))
                .ifPresent(
                        value -> value.give(value.money(), least -> amounts[0] = Require.nonNegative("value", least)));
        sources.own(Attribute.ORDER_COST, rows)
                .ifPresent(value -> value.give(value.money(), cost -> amounts[1] = Require.nonNegative("cost", cost)));
        return new SupplierTerms(supplier, amounts[0], amounts[1]);
    }

    private void setArrivals(
            Item.Builder item, List<SortedMap<Integer, AttributeValue>> arrivals, Optional<AttributeValue> pack) {
        int periods = 0;
        for (SortedMap<Integer, AttributeValue> place : arrivals) {
            periods = Math.max(periods, place.isEmpty() ? 0 : place.lastKey());
        }
        if (periods > 0) {
            double[] due = new double[periods];
            arrivals.forEach(place -> place.forEach((when, value) ->
                    value.give(units(value, pack), units -> due[when - 1] += Require.nonNegative("on_order", units))));
            item.arrivals(due);
        }
    }

    private void setStock(Item.Builder item, List<ItemRow> rows, Optional<AttributeValue> pack) {
        total(Attribute.ON_HAND, rows, pack, units -> Require.finite("on_hand", units))
                .ifPresent(item::onHand);
        DoubleUnaryOperator notNegative = units -> Require.nonNegative("units", units);
        item.reserved(total(Attribute.RESERVED, rows, pack, notNegative).orElse(0)
                + total(Attribute.RESERVED_FOR_PRODUCTION, rows, pack, notNegative)
                        .orElse(0));
        item.onOrder(total(Attribute.ON_ORDER, rows, pack, notNegative).orElse(0)
                + total(Attribute.REQUESTED, rows, pack, notNegative).orElse(0));
    }

    /** Sums a quantity over the places that an item is kept in. */
    private OptionalDouble total(
            Attribute attribute, List<ItemRow> rows, Optional<AttributeValue> pack, DoubleUnaryOperator check) {
        List<AttributeValue> values = sources.all(attribute, rows);
        double[] sum = {0};
        values.forEach(value -> value.give(units(value, pack), units -> sum[0] += check.applyAsDouble(units)));
        return values.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sum[0]);
    }

    private void setHoldingCost(Item.Builder item, List<ItemRow> rows) {
        Optional<AttributeValue> direct = sources.ownOrDefault(Attribute.HOLDING_COST, rows);
        if (direct.isPresent()) {
            set(item, Attribute.HOLDING_COST, direct.get(), Optional.empty());
            return;
        }
        double rate = rate(
                sources.ownOrDefault(Attribute.HOLDING_RATE, rows).orElseThrow(() -> missing(Attribute.HOLDING_COST)));
        AttributeValue unitCost =
                unitCost(rows).orElseThrow(() -> new InvalidInputException(NO_UNIT_COST.at(sources.mainTable())));
        double cost = unitCost.money();
        if (cost == 0) {
            throw unitCost.refusal(ZERO_PRICE);
        }
        unitCost.give(cost * rate / period.orElseThrow().perYear(), item::holdingCost);
    }

    private void setUnitCost(Item.Builder item, List<ItemRow> rows) {
        try {
            unitCost(rows).ifPresent(cost -> item.unitCost(cost.money()));
        } catch (InvalidInputException unreadable) {
            // The levels do not depend on it, or the holding cost would have failed. The item's stock goes unvalued.
        }
    }

    private void setGoal(Item.Builder item, List<ItemRow> rows, boolean supplies) {
        Attribute goal = null;
        boolean ownTarget = sources.own(Attribute.FILL_RATE, rows)
                .or(() -> sources.own(Attribute.SERVICE_LEVEL, rows))
                .isPresent();
        // An item's own target stands over the bounds that are set for all.
        for (Attribute bound : List.of(Attribute.MIN_FILL_RATE, Attribute.MAX_COVER)) {
            (ownTarget ? sources.own(bound, rows) : sources.ownOrDefault(bound, rows))
                    .filter(value -> !TextValues.isNone(value))
                    .ifPresent(value -> set(item, bound, value, Optional.empty()));
        }
        for (Attribute candidate : GOALS) {
            Optional<AttributeValue> own = sources.own(candidate, rows);
            if (own.isPresent() && goal != null) {
                throw own.get().refusal(TWO_GOALS, goal.column());
            }
            goal = own.isPresent() ? candidate : goal;
        }
        if (goal == null && options.catalogueGoals() > 0) {
            item.sharedGoal();
            return;
        } else if (goal == null && supplies && GOALS.stream().noneMatch(options.defaults()::containsKey)) {
            item.shortageCost(1);
            return;
        } else if (goal == null) {
            goal = GOALS.stream()
                    .filter(options.defaults()::containsKey)
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(NO_GOAL.at(sources.mainTable())));
        }
        set(item, goal, sources.ownOrDefault(goal, rows).orElseThrow(), Optional.empty());
    }

    private void setCurrentRule(Item.Builder item, List<ItemRow> rows, Optional<AttributeValue> pack) {
        Optional<AttributeValue> min = sources.own(Attribute.CURRENT_MIN, rows);
        Optional<AttributeValue> max = sources.own(Attribute.CURRENT_MAX, rows);
        if (min.isPresent() && max.isPresent()) {
            double level = units(min.get(), pack);
            max.get().give(units(max.get(), pack), top -> item.currentRule(level, top));
        } else if (min.isPresent() || max.isPresent()) {
            throw min.or(() -> max).orElseThrow().refusal(HALF_A_RULE);
        }
    }

    private void set(Item.Builder item, Attribute attribute, AttributeValue value, Optional<AttributeValue> pack) {
        DoubleConsumer setter = switch (attribute) {
            case LEAD_TIME -> item::leadTime;
            case LEAD_TIME_SD -> item::leadTimeSd;
            case HOLDING_COST -> item::holdingCost;
            case SHORTAGE_COST -> item::shortageCost;
            case SERVICE_LEVEL -> item::serviceLevel;
            case FILL_RATE -> item::fillRate;
            case MIN_FILL_RATE -> item::minFillRate;
            case MAX_COVER -> item::maxCover;
            case FIXED_COST -> item::fixedCost;
            case MIN_ORDER -> item::minOrder;
            case PACK_SIZE -> item::packSize;
            case REVIEW_PERIOD -> item::reviewPeriod;
            case MIN_STOCK -> item::minStock;
            case MAX_STOCK -> item::maxStock;
            case SHELF_LIFE -> item::shelfLife;

            default -> throw new IllegalArgumentException(attribute + " has no setter of its own");
        };
        double number =
                attribute.kind() == Attribute.Kind.UNITS ? units(value, pack) : value.as(attribute.kind(), period);
        if (number != 0
                || !MAY_BE_NONE.contains(attribute)
                || sources.byDefault(attribute).filter(value::equals).isPresent()) {
            value.give(number, setter);
        }
    }

    private double units(AttributeValue value, Optional<AttributeValue> pack) {
        double count = value.as(Attribute.Kind.UNITS, period);
        if (!value.unit().packs()) {
            return count;
        }
        return count * pack.orElseThrow(() -> value.refusal(PACKS_WITHOUT_SIZE)).as(Attribute.Kind.UNITS, period);
    }

    private Optional<AttributeValue> unitCost(List<ItemRow> rows) {
        return sources.own(sources.hasColumn(Attribute.UNIT_COST) ? Attribute.UNIT_COST : Attribute.PRICE, rows);
    }

    private static double rate(AttributeValue rate) {
        double share = rate.share();
        rate.give(share, given -> Require.positive("rate", given));
        return share;
    }

    private InvalidInputException missing(Attribute attribute) {
        return new InvalidInputException(MISSING_ATTRIBUTE.at(
                sources.tableOf(attribute),
                attribute.column(),
                attribute.setting().orElseThrow().key()));
    }
}
