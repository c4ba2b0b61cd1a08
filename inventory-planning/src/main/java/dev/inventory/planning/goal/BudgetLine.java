package dev.inventory.planning.goal;

import dev.inventory.api.demand.Demand;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.OrderConstraints;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * One item's order as a budget sees it: steps of whole packs, each preventing less shortage for its price than the one before.
 *
 * @param pack what the order is a multiple of, or zero
 * @param smallest the least that can be ordered
 * @param units the order after each step
 * @param worth the weighted shortage that each step prevents for each unit of money
 */
public record BudgetLine(
        String supplier,
        double minOrderValue,
        double unitCost,
        double pack,
        double smallest,
        List<Double> units,
        List<Double> worth)
        implements Serializable {
    /** Bound: a larger order is cut in this many steps, of which the last one kept may be taken in part. */
    private static final int MOST_STEPS = 24;

    /**
     * Returns an order's line.
     *
     * @param through the demand until the next order can arrive
     * @param position the supply that meets it without this order
     */
    public static BudgetLine of(
            ItemSpec item,
            String supplier,
            double minOrderValue,
            double order,
            Demand through,
            double position,
            double weight) {
        double pack = item.constraints().step(item.counted());
        double stride = pack > 0 ? pack * Math.ceil(order / pack / MOST_STEPS) : order / MOST_STEPS;
        double cost = item.costs().unitCost();
        List<Double> units = new ArrayList<>();
        List<Double> worth = new ArrayList<>();
        double kept = 0;
        double lacking = through.expectedShortage(position);
        while (kept < order) {
            double more = Math.max(item.constraints().smallest(item.counted()), kept + stride);
            more = more > order * (1 - OrderConstraints.TOLERANCE) ? order : more;
            double left = through.expectedShortage(position + more);
            double gain = weight * (lacking - left) / (cost * (more - kept));
            units.add(more);
            worth.add(worth.isEmpty() ? gain : Math.min(gain, worth.get(worth.size() - 1)));
            kept = more;
            lacking = left;
        }
        return new BudgetLine(
                supplier,
                minOrderValue,
                cost,
                pack,
                item.constraints().smallest(item.counted()),
                List.copyOf(units),
                List.copyOf(worth));
    }

    public double order() {
        return units.get(units.size() - 1);
    }
}
