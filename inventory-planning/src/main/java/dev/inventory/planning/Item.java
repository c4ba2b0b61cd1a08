package dev.inventory.planning;

import dev.inventory.api.Require;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.History;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item of a catalogue: what it sold, what it costs, and what is in stock. Immutable. */
public final class Item implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // List.copyOf returns a serializable list.
    final List<String> key;

    final History history;
    final double leadTime;
    final double leadTimeSd;
    final double holdingCost;
    final ServiceGoal goal;
    final double fixedCost;
    final double minOrder;
    final double packSize;
    final PackRounding packRounding;
    final @Nullable Double onHand;
    final double onOrder;
    final double[] arrivals;
    final boolean lostSales;
    final @Nullable Double currentMin;
    final double currentMax;

    private Item(Builder builder) {
        key = builder.key;
        history = Require.present("history", builder.history);
        leadTime = builder.leadTime;
        leadTimeSd = builder.leadTimeSd;
        holdingCost = Require.present("holdingCost", builder.holdingCost);
        goal = Require.present("shortageCost, serviceLevel or fillRate", builder.goal);
        fixedCost = builder.fixedCost;
        minOrder = builder.minOrder;
        packSize = builder.packSize;
        packRounding = builder.packRounding;
        onHand = builder.onHand;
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

    /** Returns the item as it stood after some periods, with a fixed lead time of one period for each delivery due. */
    Item asOf(int periods, double stock, double[] due) {
        var then = new Builder(key)
                .history(history.first(periods))
                .leadTime(due.length)
                .holdingCost(holdingCost)
                .fixedCost(fixedCost)
                .minOrder(minOrder)
                .packRounding(packRounding)
                .onHand(stock)
                .arrivals(due)
                .lostSales(lostSales);
        then.goal = goal;
        then.packSize = packSize;
        return then.build();
    }

    /** Returns the stock on hand and on order less any backlog, or null when the stock on hand is unknown. */
    @Nullable
    Double position() {
        return onHand == null
                ? null
                : onHand + onOrder + Arrays.stream(arrivals).sum();
    }

    /** Returns √(2Kμ/h), the order that balances fixed and holding costs at a steady rate μ. */
    double economicOrder(double rate) {
        return Math.sqrt(2 * fixedCost * rate / holdingCost);
    }

    /** Rounds a level if the item is counted. Under a target it rounds up, so that the target still holds. */
    double wholeLevel(double level, boolean counted) {
        if (!counted) {
            return level;
        }
        return (goal.isTarget() ? Math.ceil(level - 1e-6) : Math.rint(level)) + 0.0;
    }

    ForecastRequest request() {
        double fractile = goal.isTarget() ? goal.value() : goal.value() / (goal.value() + holdingCost);
        return ForecastRequest.of(history, leadTime + 1, fractile);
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
        private double minOrder;
        private double packSize;
        private PackRounding packRounding = PackRounding.UP;
        private @Nullable Double onHand;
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
