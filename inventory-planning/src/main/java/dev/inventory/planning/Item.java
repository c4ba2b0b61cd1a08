package dev.inventory.planning;

import dev.inventory.api.Require;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.item.OrderConstraints;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.item.StockStatus;
import dev.inventory.planning.time.ProtectionInterval;
import java.io.Serializable;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One item of a catalogue: what it sold, what it costs, and what is in stock. Immutable.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Valid on a class. Without it Javadoc fails on the hidden types.
public final class Item implements Serializable {
    private static final long serialVersionUID = 2L;

    @SuppressWarnings("serial") // List.copyOf returns a serializable list.
    private final List<String> key;

    private final History history;
    private final double leadTime;
    private final double leadTimeSd;
    private final double holdingCost;
    private final ServiceGoal goal;
    private final double fixedCost;
    private final @Nullable Double unitCost;
    private final double minOrder;
    private final double packSize;
    private final PackRounding packRounding;
    private final @Nullable Double onHand;
    private final double reserved;
    private final double onOrder;
    private final double[] arrivals;
    private final boolean lostSales;
    private final @Nullable Double currentMin;
    private final double currentMax;

    private Item(Builder builder) {
        key = builder.key;
        history = Require.present("history", builder.history);
        leadTime = builder.leadTime;
        leadTimeSd = builder.leadTimeSd;
        holdingCost = Require.present("holdingCost", builder.holdingCost);
        goal = Require.present("shortageCost, serviceLevel or fillRate", builder.goal);
        fixedCost = builder.fixedCost;
        unitCost = builder.unitCost;
        minOrder = builder.minOrder;
        packSize = builder.packSize;
        packRounding = builder.packRounding;
        onHand = builder.onHand;
        reserved = builder.reserved;
        onOrder = builder.onOrder;
        arrivals = builder.arrivals;
        lostSales = builder.lostSales;
        currentMin = builder.currentMin;
        currentMax = builder.currentMax;
    }

    /** Starts an item with the given key, such as a product code, or a store and a product. */
    public static Builder builder(String... key) {
        return builder(List.of(key));
    }

    /** Starts an item with the given key. */
    public static Builder builder(List<String> key) {
        return new Builder(List.copyOf(key));
    }

    /** Returns the values that identify the item. */
    public List<String> key() {
        return key;
    }

    /** Returns what the item sold. */
    public History history() {
        return history;
    }

    /** Returns the periods from order to delivery. */
    public double leadTime() {
        return leadTime;
    }

    /** Returns the lead time's standard deviation, in periods. */
    public double leadTimeSd() {
        return leadTimeSd;
    }

    /** Returns the cost per unit on hand per period. */
    public double holdingCost() {
        return holdingCost;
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

    /** Returns the cost per order. */
    public double fixedCost() {
        return fixedCost;
    }

    /** Returns what a unit costs to buy, if that is known. */
    public OptionalDouble unitCost() {
        return optional(unitCost);
    }

    /** Returns the smallest order that the supplier takes. */
    public double minOrder() {
        return minOrder;
    }

    /** Returns the quantity that orders are a multiple of, if there is one. */
    public OptionalDouble packSize() {
        return optional(packSize > 0 ? packSize : null);
    }

    /** Returns which way an order goes between two whole packs. */
    public PackRounding packRounding() {
        return packRounding;
    }

    /** Returns the stock now, negative for a backlog, if it is known. */
    public OptionalDouble onHand() {
        return optional(onHand);
    }

    /** Returns the units on hand that are already owed to customers. */
    public double reserved() {
        return reserved;
    }

    /** Returns the units ordered whose period of arrival is not known. */
    public double onOrder() {
        return onOrder;
    }

    /** Returns the units due at the start of each coming period. */
    public double[] arrivals() {
        return arrivals.clone();
    }

    /** Returns whether unmet demand is lost. */
    public boolean lostSales() {
        return lostSales;
    }

    /** Returns the reorder point of the rule in use today, if there is one. */
    public OptionalDouble currentMin() {
        return optional(currentMin);
    }

    /** Returns the order-up-to level of the rule in use today, if there is one. */
    public OptionalDouble currentMax() {
        return optional(currentMin == null ? null : currentMax);
    }

    /** Returns a builder that starts with all of this item's values. */
    public Builder toBuilder() {
        var builder = new Builder(key);
        builder.history = history;
        builder.leadTime = leadTime;
        builder.leadTimeSd = leadTimeSd;
        builder.holdingCost = holdingCost;
        builder.goal = goal;
        builder.fixedCost = fixedCost;
        builder.unitCost = unitCost;
        builder.minOrder = minOrder;
        builder.packSize = packSize;
        builder.packRounding = packRounding;
        builder.onHand = onHand;
        builder.reserved = reserved;
        builder.onOrder = onOrder;
        builder.arrivals = arrivals;
        builder.lostSales = lostSales;
        builder.currentMin = currentMin;
        builder.currentMax = currentMax;
        return builder;
    }

    ItemSpec spec() {
        RoundingMode rounding = switch (packRounding) {
            case UP -> RoundingMode.CEILING;
            case NEAREST -> RoundingMode.HALF_UP;
            case DOWN -> RoundingMode.FLOOR;
        };
        return new ItemSpec(
                history,
                new ProtectionInterval(leadTime, leadTimeSd),
                new Costs(holdingCost, fixedCost, goal, lostSales),
                new OrderConstraints(minOrder, packSize, rounding),
                new StockStatus(onHand == null ? null : onHand - reserved, onOrder, arrivals),
                currentMin == null ? null : new MinMax(currentMin, currentMax));
    }

    private OptionalDouble goalOf(ServiceGoal.Kind kind) {
        return optional(goal.kind() == kind ? goal.value() : null);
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
        private final List<String> key;
        private @Nullable History history;
        private double leadTime;
        private double leadTimeSd;
        private @Nullable Double holdingCost;
        private @Nullable ServiceGoal goal;
        private double fixedCost;
        private @Nullable Double unitCost;
        private double minOrder;
        private double packSize;
        private PackRounding packRounding = PackRounding.UP;
        private @Nullable Double onHand;
        private double reserved;
        private double onOrder;
        private double[] arrivals = {};
        private boolean lostSales;
        private @Nullable Double currentMin;
        private double currentMax;

        private Builder(List<String> key) {
            this.key = key;
        }

        /** Sets the demand in past periods. */
        public Builder history(History history) {
            this.history = history;
            return this;
        }

        /** Sets the periods from order to delivery. The default is 0. */
        public Builder leadTime(double periods) {
            leadTime = Require.nonNegative("leadTime", periods);
            return this;
        }

        /** Sets the lead time's standard deviation, in periods. The default is 0. */
        public Builder leadTimeSd(double periods) {
            leadTimeSd = Require.nonNegative("leadTimeSd", periods);
            return this;
        }

        /** Sets the cost per unit on hand per period. */
        public Builder holdingCost(double cost) {
            holdingCost = Require.positive("holdingCost", cost);
            return this;
        }

        /** Sets the cost per unit short per period. */
        public Builder shortageCost(double cost) {
            goal = new ServiceGoal(ServiceGoal.Kind.SHORTAGE_COST, Require.positive("shortageCost", cost));
            return this;
        }

        /** Sets the share of periods that are to end with no shortage. */
        public Builder serviceLevel(double share) {
            goal = new ServiceGoal(ServiceGoal.Kind.SERVICE_LEVEL, Require.share("serviceLevel", share));
            return this;
        }

        /** Sets the share of units to serve from stock. */
        public Builder fillRate(double share) {
            goal = new ServiceGoal(ServiceGoal.Kind.FILL_RATE, Require.share("fillRate", share));
            return this;
        }

        /** Sets the cost per order. The default is 0. */
        public Builder fixedCost(double cost) {
            fixedCost = Require.nonNegative("fixedCost", cost);
            return this;
        }

        /** Sets what a unit costs to buy, which values its stock and orders. It does not set the holding cost. */
        public Builder unitCost(double cost) {
            unitCost = Require.nonNegative("unitCost", cost);
            return this;
        }

        /** Sets the smallest order that the supplier takes. */
        public Builder minOrder(double units) {
            minOrder = Require.nonNegative("minOrder", units);
            return this;
        }

        /** Sets the quantity that orders are a multiple of. */
        public Builder packSize(double units) {
            packSize = Require.positive("packSize", units);
            return this;
        }

        /** Sets which way an order goes between two whole packs. The default is up. */
        public Builder packRounding(PackRounding rounding) {
            packRounding = rounding;
            return this;
        }

        /** Sets the stock now; negative for a backlog. Without it there is no order for today. */
        public Builder onHand(double units) {
            onHand = Require.finite("onHand", units);
            return this;
        }

        /** Sets the units that are allocated, committed or owed, and so cannot meet new demand. */
        public Builder reserved(double units) {
            reserved = Require.nonNegative("reserved", units);
            return this;
        }

        /** Sets the units ordered whose period of arrival is not known. */
        public Builder onOrder(double units) {
            onOrder = Require.nonNegative("onOrder", units);
            return this;
        }

        /** Sets the units due at the start of each coming period, besides {@link #onOrder}. */
        public Builder arrivals(double... units) {
            arrivals = Arrays.stream(units)
                    .map(due -> Require.nonNegative("arrivals", due))
                    .toArray();
            return this;
        }

        /** Sets whether unmet demand is lost. By default it waits. */
        public Builder lostSales(boolean lostSales) {
            this.lostSales = lostSales;
            return this;
        }

        /** Sets the rule in use today, for a backtest to compare with: at or below {@code min}, order up to {@code max}. */
        public Builder currentRule(double min, double max) {
            if (Require.finite("currentMin", min) > Require.finite("currentMax", max)) {
                throw Require.refusal("currentMax", max, "Give at least the current minimum.");
            }
            currentMin = min;
            currentMax = max;
            return this;
        }

        /** Returns the item. */
        public Item build() {
            return new Item(this);
        }
    }
}
