package dev.inventory.planning;

import dev.inventory.api.Require;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.item.ServiceGoal;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One item of a catalogue: what it sold, what it costs, and what is in stock. Immutable.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Valid on a class. Without it Javadoc fails on the hidden types.
public final class Item implements Serializable {
    private static final long serialVersionUID = 3L;

    final ItemFacts facts;

    Item(ItemFacts values) {
        facts = values.clone();
        facts.check();
    }

    /** Starts an item with the given key, such as a product code, or a store and a product. */
    public static Builder builder(String... key) {
        return builder(List.of(key));
    }

    /** Starts an item with the given key. */
    public static Builder builder(List<String> key) {
        var facts = new ItemFacts();
        facts.key = List.copyOf(key);
        return new Builder(facts);
    }

    /** Returns the values that identify the item. */
    public List<String> key() {
        return facts.key;
    }

    /** Returns what the item sold. */
    public History history() {
        return Objects.requireNonNull(facts.history);
    }

    /** Returns the periods from order to delivery. */
    public double leadTime() {
        return facts.leadTime;
    }

    /** Returns the lead time's standard deviation, in periods. */
    public double leadTimeSd() {
        return facts.leadTimeSd;
    }

    /** Returns the cost per unit on hand per period. */
    public double holdingCost() {
        return Objects.requireNonNull(facts.holdingCost);
    }

    /** Returns the cost per unit short per period, unless the item has a target instead. */
    public OptionalDouble shortageCost() {
        return goalOf(ServiceGoal.Kind.SHORTAGE_COST);
    }

    /** Returns the share of periods that are to end with no shortage, if that is the item's target. */
    public OptionalDouble serviceLevel() {
        return goalOf(ServiceGoal.Kind.SERVICE_LEVEL);
    }

    /** Returns the share of units to serve from stock, if that is the item's target. */
    public OptionalDouble fillRate() {
        return goalOf(ServiceGoal.Kind.FILL_RATE);
    }

    /** Returns whether the {@linkplain CatalogueGoal catalogue's goal} decides its service. */
    public boolean sharesGoal() {
        return Objects.requireNonNull(facts.goal).shared();
    }

    /** Returns the least share of units to serve while it is alive, which may be zero. */
    public double minFillRate() {
        return facts.minFillRate;
    }

    /** Returns the most to have on hand and on order in periods of mean demand, if there is a limit. */
    public OptionalDouble maxCover() {
        return ifFinite(facts.maxCover);
    }

    /** Returns the cost per order. */
    public double fixedCost() {
        return facts.fixedCost;
    }

    /** Returns what a unit costs to buy, if that is known. */
    public OptionalDouble unitCost() {
        return optional(facts.unitCost);
    }

    /** Returns the smallest order that the supplier takes. */
    public double minOrder() {
        return facts.minOrder;
    }

    /** Returns the quantity that orders are a multiple of, if there is one. */
    public OptionalDouble packSize() {
        return optional(facts.packSize > 0 ? facts.packSize : null);
    }

    /** Returns which way an order goes between two whole packs. */
    public PackRounding packRounding() {
        return facts.packRounding;
    }

    /** Returns the stock now, negative for a backlog, if it is known. */
    public OptionalDouble onHand() {
        return optional(facts.onHand);
    }

    /** Returns the units on hand that are already owed to customers. */
    public double reserved() {
        return facts.reserved;
    }

    /** Returns the units ordered whose period of arrival is not known. */
    public double onOrder() {
        return facts.onOrder;
    }

    /** Returns the units due at the start of each coming period. */
    public double[] arrivals() {
        return facts.arrivals.clone();
    }

    /** Returns whether unmet demand is lost. */
    public boolean lostSales() {
        return facts.lostSales;
    }

    /** Returns the reorder point of the rule in use today, if there is one. */
    public OptionalDouble currentMin() {
        return optional(facts.currentRule == null ? null : facts.currentRule.min());
    }

    /** Returns the order-up-to level of the rule in use today, if there is one. */
    public OptionalDouble currentMax() {
        return optional(facts.currentRule == null ? null : facts.currentRule.max());
    }

    /** Returns what it is called, which may be empty. */
    public String description() {
        return facts.description;
    }

    /** Returns whom it is bought from. */
    public SupplierTerms supplier() {
        return facts.supplier;
    }

    /** Returns the purchase lines that have a date. */
    public List<OpenOrder> openOrders() {
        return facts.openOrders;
    }

    /** Returns the day of the order, if it is known. */
    public Optional<LocalDate> today() {
        return Optional.ofNullable(facts.calendar().today());
    }

    /** Returns the periods between orders, if they were set. */
    public OptionalDouble reviewPeriod() {
        return optional(facts.reviewPeriod > 0 ? facts.reviewPeriod : null);
    }

    /** Returns the weekdays on which it is ordered; none if any will do. */
    public Set<DayOfWeek> orderDays() {
        return facts.orderDays;
    }

    /** Returns the least that is to be left when a delivery comes. */
    public double minStock() {
        return facts.minStock;
    }

    /** Returns the most to have on hand and on order, if there is a limit. */
    public OptionalDouble maxStock() {
        return ifFinite(facts.maxStock);
    }

    /** Returns the periods in which a delivery can be sold, if it expires. */
    public OptionalDouble shelfLife() {
        return ifFinite(facts.shelfLife);
    }

    /** Returns whether it is no longer bought. */
    public boolean discontinued() {
        return facts.discontinued;
    }

    /** Returns its successor's key, which is empty if it has none. */
    public List<String> replacedBy() {
        return facts.replacedBy;
    }

    /** Returns the key of the item that it borrows history from, which may be empty. */
    public List<String> like() {
        return facts.like;
    }

    /** Returns the key of the item at the location that supplies this one, which is empty if it is bought from outside. */
    public List<String> suppliedBy() {
        return facts.suppliedBy;
    }

    /** Returns a builder that starts with all of this item's values. */
    public Builder toBuilder() {
        return new Builder(facts.clone());
    }

    ItemSpec spec() {
        return facts.spec();
    }

    private OptionalDouble goalOf(ServiceGoal.Kind kind) {
        ServiceGoal goal = Objects.requireNonNull(facts.goal);
        return optional(goal.kind() == kind && !goal.shared() ? goal.value() : null);
    }

    private static OptionalDouble ifFinite(double limit) {
        return optional(Double.isFinite(limit) ? limit : null);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * Gathers an item's facts. A history, a holding cost, and one of shortage cost, service level and fill rate are
     * required; of those three the last one set counts. A value out of range is an
     * {@link dev.inventory.api.InvalidInputException}.
     */
    public static final class Builder {
        private final ItemFacts facts;

        private Builder(ItemFacts facts) {
            this.facts = facts;
        }

        /** Sets the demand in past periods. */
        public Builder history(History history) {
            facts.history = history;
            return this;
        }

        /** Sets the periods from order to delivery. The default is 0. */
        public Builder leadTime(double periods) {
            facts.leadTime = Require.nonNegative("leadTime", periods);
            return this;
        }

        /** Sets the lead time's standard deviation, in periods. The default is 0. */
        public Builder leadTimeSd(double periods) {
            facts.leadTimeSd = Require.nonNegative("leadTimeSd", periods);
            return this;
        }

        /** Sets the cost per unit on hand per period. */
        public Builder holdingCost(double cost) {
            facts.holdingCost = Require.positive("holdingCost", cost);
            return this;
        }

        /** Sets the cost per unit short per period. */
        public Builder shortageCost(double cost) {
            facts.goal = new ServiceGoal(ServiceGoal.Kind.SHORTAGE_COST, Require.positive("shortageCost", cost));
            return this;
        }

        /** Sets the share of review periods that are to end with no shortage. */
        public Builder serviceLevel(double share) {
            facts.goal = new ServiceGoal(ServiceGoal.Kind.SERVICE_LEVEL, Require.share("serviceLevel", share));
            return this;
        }

        /** Sets the share of units to serve from stock. */
        public Builder fillRate(double share) {
            facts.goal = new ServiceGoal(ServiceGoal.Kind.FILL_RATE, Require.share("fillRate", share));
            return this;
        }

        /** Leaves its service to the {@linkplain CatalogueGoal catalogue's goal}, in place of a cost or a target of its own. */
        public Builder sharedGoal() {
            facts.goal = ServiceGoal.SHARED;
            return this;
        }

        /** Sets the least share of units to serve, whatever its goal, unless it has probably stopped selling. */
        public Builder minFillRate(double share) {
            facts.minFillRate = Require.share("minFillRate", share);
            return this;
        }

        /** Sets the most that an order may bring the stock on hand and on order to, in periods of mean demand. */
        public Builder maxCover(double periods) {
            facts.maxCover = Require.positive("maxCover", periods);
            return this;
        }

        /** Sets the cost per order. The default is 0. */
        public Builder fixedCost(double cost) {
            facts.fixedCost = Require.nonNegative("fixedCost", cost);
            return this;
        }

        /** Sets what a unit costs to buy, which values its stock and orders. It does not set the holding cost. */
        public Builder unitCost(double cost) {
            facts.unitCost = Require.nonNegative("unitCost", cost);
            return this;
        }

        /** Sets the smallest order that the supplier takes. */
        public Builder minOrder(double units) {
            facts.minOrder = Require.nonNegative("minOrder", units);
            return this;
        }

        /** Sets the quantity that orders are a multiple of. */
        public Builder packSize(double units) {
            facts.packSize = Require.positive("packSize", units);
            return this;
        }

        /** Sets which way an order goes between two whole packs. The default is up. */
        public Builder packRounding(PackRounding rounding) {
            facts.packRounding = rounding;
            return this;
        }

        /** Sets the stock now; negative for a backlog. Without it there is no order for today. */
        public Builder onHand(double units) {
            facts.onHand = Require.finite("onHand", units);
            return this;
        }

        /** Sets the units that are allocated, committed or owed, and so cannot meet new demand. */
        public Builder reserved(double units) {
            facts.reserved = Require.nonNegative("reserved", units);
            return this;
        }

        /** Sets the units ordered whose period of arrival is not known. */
        public Builder onOrder(double units) {
            facts.onOrder = Require.nonNegative("onOrder", units);
            return this;
        }

        /** Sets the units due at the start of each coming period, besides {@link #onOrder}. */
        public Builder arrivals(double... units) {
            facts.arrivals = Arrays.stream(units)
                    .map(due -> Require.nonNegative("arrivals", due))
                    .toArray();
            return this;
        }

        /** Sets whether unmet demand is lost. By default it waits. */
        public Builder lostSales(boolean lostSales) {
            facts.lostSales = lostSales;
            return this;
        }

        /** Sets the rule in use today, for a backtest to compare with: at or below {@code min}, order up to {@code max}. */
        public Builder currentRule(double min, double max) {
            if (Require.finite("currentMin", min) > Require.finite("currentMax", max)) {
                throw Require.refusal("currentMax", max, "Give at least the current minimum.");
            }
            facts.currentRule = new MinMax(min, max);
            return this;
        }

        /** Sets the planner's changes to its forecast, which are made in this order. */
        public Builder adjustments(List<Adjustment> adjustments) {
            facts.adjustments = List.copyOf(adjustments);
            return this;
        }

        /** Adds a change to its forecast, after those that it has. */
        public Builder furtherAdjustment(Adjustment adjustment) {
            return adjustments(Stream.concat(facts.adjustments.stream(), Stream.of(adjustment))
                    .toList());
        }

        /** Sets what it is called. */
        public Builder description(String text) {
            facts.description = text;
            return this;
        }

        /** Sets whom it is bought from. */
        public Builder supplier(SupplierTerms terms) {
            facts.supplier = terms;
            return this;
        }

        /** Sets the purchase lines that have a date, besides {@link #onOrder} and {@link #arrivals}. */
        public Builder openOrders(List<OpenOrder> lines) {
            facts.openOrders = List.copyOf(lines);
            return this;
        }

        /** Sets the day of the order, whose morning the stock is as of. The default is the first day after a dated history. */
        public Builder today(LocalDate day) {
            facts.today = day;
            return this;
        }

        /** Sets the periods between orders. The default is the time to the next order day, or else one period. */
        public Builder reviewPeriod(double periods) {
            facts.reviewPeriod = Require.positive("reviewPeriod", periods);
            return this;
        }

        /** Sets the weekdays on which it is ordered. By default any will do. */
        public Builder orderDays(Set<DayOfWeek> days) {
            facts.orderDays = Set.copyOf(days);
            return this;
        }

        /** Sets the least that is to be left when a delivery comes, if demand is as expected. */
        public Builder minStock(double units) {
            facts.minStock = Require.nonNegative("minStock", units);
            return this;
        }

        /** Sets the most that an order may bring the stock on hand and on order to. */
        public Builder maxStock(double units) {
            facts.maxStock = Require.nonNegative("maxStock", units);
            return this;
        }

        /** Sets the periods in which a delivery can be sold, counting the one that it arrives in. */
        public Builder shelfLife(double periods) {
            facts.shelfLife = Require.positive("shelfLife", periods);
            return this;
        }

        /** Sets whether it is no longer bought. */
        public Builder discontinued(boolean discontinued) {
            facts.discontinued = discontinued;
            return this;
        }

        /** Sets the key of the item that takes over its demand and stock, through a {@link Succession}. It orders nothing itself. */
        public Builder replacedBy(List<String> key) {
            facts.replacedBy = List.copyOf(key);
            return this;
        }

        /** Sets the key of an item whose history stands in for the time before its first sale, through a {@link Succession}. */
        public Builder like(List<String> key) {
            facts.like = List.copyOf(key);
            return this;
        }

        /**
         * Sets the key of the same product at the location that supplies this one, so that its orders are transfers. That item's
         * history is only what it sells itself, which may be all zeros. See {@link Planner#analyzeNetwork}.
         */
        public Builder suppliedBy(List<String> key) {
            facts.suppliedBy = List.copyOf(key);
            return this;
        }

        /** Returns the item. */
        public Item build() {
            return new Item(facts);
        }
    }
}
