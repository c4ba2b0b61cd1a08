package dev.inventory.planning.goal;

import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * What an item's demand and stock count for in a catalogue's totals.
 *
 * @param byValue whether demand counts at its cost, and not in units
 * @param costPerHolding the usual ratio of unit cost to holding cost, which stands in for a missing cost; zero if no item has one
 * @param usualSales an average item's weighted sales in a period
 */
public record Weights(boolean byValue, double costPerHolding, double usualSales) implements Serializable {
    /** Every unit counts alike. */
    public static final Weights UNITS = new Weights(false, 0, 0);

    /** Weighs by value if that is wanted and any item has a cost. */
    public static Weights of(List<ItemSpec> sample, boolean byValue) {
        double[] ratios = sample.stream()
                .map(ItemSpec::costs)
                .filter(costs -> costs.unitCost() > 0)
                .mapToDouble(costs -> costs.unitCost() / costs.holdingCost())
                .sorted()
                .toArray();
        Weights each = ratios.length == 0 ? UNITS : new Weights(byValue, ratios[ratios.length / 2], 0);
        return new Weights(
                each.byValue,
                each.costPerHolding,
                sample.stream().mapToDouble(each::sold).average().orElse(0));
    }

    /** Returns an item's weighted sales in an average period. */
    double sold(ItemSpec item) {
        return demand(item.costs())
                * Arrays.stream(item.history().observations()).average().orElse(0);
    }

    public boolean priced() {
        return costPerHolding > 0;
    }

    /** Returns what a unit of demand counts for. */
    public double demand(Costs costs) {
        return byValue ? value(costs) : 1;
    }

    /** Returns what a unit of stock counts for: its cost, or 1 in a catalogue with no costs. */
    public double value(Costs costs) {
        return !priced() ? 1 : costs.unitCost() > 0 ? costs.unitCost() : costPerHolding * costs.holdingCost();
    }

    /** Returns what the allocation charges for a unit of stock, for each unit of weight served. */
    double burden(Costs costs) {
        return (priced() ? value(costs) : costs.holdingCost()) / demand(costs);
    }

    /** Returns how many times a unit counts if a buyer will have to check its level: twice in an average item, and more the less it sells. */
    double queried(Costs costs, double demand) {
        return demand > 0 ? 1 + Math.pow(usualSales / (demand(costs) * demand), 2) : 1;
    }
}
