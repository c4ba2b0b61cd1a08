package dev.inventory.planning.goal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Improves on a price for a small catalogue, where one item's step may overshoot the goal by much. It takes one option of each
 * item at least cost within a limit on what they use, by dynamic programming over the sums that no other beats on both.
 */
final class Knapsack {
    /** Bound: beyond this many sums, those furthest from what the price would choose are dropped. */
    private static final int MOST_SUMS = 4000;

    /** An option's cost and use, each less that of the one that the price chose. */
    record Option(int level, double cost, double use) {}

    private record Sum(
            double cost, double use, int level, @Nullable Sum before) {}

    private Knapsack() {}

    /**
     * Returns the level of each item, or none if no sum is within the limit.
     *
     * @param price at which no option's cost + price × use is below zero
     * @param slack how much more may be used
     */
    static int[] solve(List<List<Option>> items, double price, double slack) {
        Comparator<Sum> byExcess = Comparator.comparingDouble(sum -> sum.cost + price * sum.use);
        List<Sum> sums = List.of(new Sum(0, 0, -1, null));
        for (List<Option> options : items) {
            List<Sum> longer = new ArrayList<>();
            for (Option option : options) {
                for (Sum sum : sums) {
                    // Using up all the slack saves at most its price, so a sum that is dearer than that cannot win.
                    if (sum.cost + option.cost + price * (sum.use + option.use) <= price * slack * (1 + 1e-9)) {
                        longer.add(new Sum(sum.cost + option.cost, sum.use + option.use, option.level, sum));
                    }
                }
            }
            sums = unbeaten(longer).stream().sorted(byExcess).limit(MOST_SUMS).toList();
        }
        Sum best = sums.stream()
                .filter(sum -> sum.use <= slack)
                .min(Comparator.comparingDouble(Sum::cost))
                .orElse(null);
        int[] levels = new int[best == null ? 0 : items.size()];
        for (int i = levels.length - 1; best != null && i >= 0; i--, best = best.before) {
            levels[i] = best.level;
        }
        return levels;
    }

    private static List<Sum> unbeaten(List<Sum> sums) {
        sums.sort(Comparator.comparingDouble(Sum::use).thenComparingDouble(Sum::cost));
        List<Sum> kept = new ArrayList<>();
        for (Sum sum : sums) {
            if (kept.isEmpty() || sum.cost < kept.get(kept.size() - 1).cost) {
                kept.add(sum);
            }
        }
        return kept;
    }
}
