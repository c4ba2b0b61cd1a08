package dev.inventory.planning.policy;

import dev.inventory.api.internal.Search;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.ServiceGoal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;

/**
 * Raises a reorder point until a target is met again. Whole units and lots can make orders come a review later than the model's
 * would, and a maximum stock cuts the batch whose service the model counted on.
 */
final class EarlierOrders {
    /** Bound: a miss below this is rounding error. */
    private static final double ROUNDING = 1e-6;

    /** Tuned: where the target is out of reach, the last of this much service is not worth more orders. */
    private static final double NEARLY = 0.01;

    /** Bound: a reorder point that is not whole is moved in this many steps. */
    private static final int STEPS = 512;

    private EarlierOrders() {}

    /**
     * Returns the rule with the lowest reorder point that meets the item's target, or that serves nearly as much as any. The
     * upper level rises only to stay above it, by at most a lot.
     *
     * @param ceiling the highest that the lowest position after a review may be
     */
    static ReorderRule meetingTarget(ItemSpec item, ReorderRule found, double ceiling, LevelEvaluator levels) {
        ServiceGoal goal = item.costs().goal();
        double highest = Math.min(
                Math.min(ceiling, item.limits().maxStock()),
                found.orderUpTo() + item.constraints().smallest(item.counted()));
        double room = highest - item.unit() - found.reorderPoint();
        long steps = item.counted() ? (long) room : STEPS;
        if (found.service(goal) >= goal.value() - ROUNDING || room <= 0 || steps == 0) {
            return found;
        }
        Map<Long, ReorderRule> tried = new HashMap<>(Map.of(0L, found));
        LongFunction<ReorderRule> raised = by -> tried.computeIfAbsent(by, unused -> {
            double point = found.reorderPoint() + (item.counted() ? (double) by : room * (double) by / STEPS);
            return levels.evaluate(point, Math.max(found.orderUpTo(), point + item.unit()));
        });
        double best = raised.apply(steps).service(goal);
        double aim = best >= goal.value() ? goal.value() : best - NEARLY;
        return raised.apply(Search.firstWhole(
                by -> by >= steps || (by >= 0 && raised.apply(by).service(goal) >= aim), 0, 1));
    }
}
