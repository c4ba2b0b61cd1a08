package dev.inventory.planning.goal;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.ServiceGoal;
import java.util.List;
import java.util.Optional;

/**
 * What an item's policy is to reach, once its promise is calibrated and the catalogue's goal is shared out.
 *
 * @param goal the goal to solve for
 * @param floor the least fill rate to solve for, whatever that goal gives
 * @param shortfallFactor what turns the odds of the shortfall that its forecast predicts into those to expect
 * @param curve its level at every price, if it shares the catalogue's goal
 */
public record Aim(
        ServiceGoal goal,
        double floor,
        Ceiling ceiling,
        double shortfallFactor,
        Optional<PricedCurve> curve,
        List<Diagnostic> diagnostics) {
    /** Returns the aim that is just a goal. */
    public static Aim of(ServiceGoal goal) {
        return new Aim(goal, 0, Ceiling.NONE, 1, Optional.empty(), List.of());
    }

    /** Returns whether it may be stocked at all. */
    public boolean isStocked() {
        return ceiling.level() > 0;
    }

    /** Returns whether the catalogue's goal gives it no stock, though it still sells. */
    public boolean leavesOut() {
        return ceiling.level() == 0
                && curve.filter(priced -> priced.hull.length > 1).isPresent();
    }

    /** Returns the fill rate to expect where its forecast predicts the given one. */
    public double expected(double predicted) {
        return shortfallFactor == 1 ? predicted : predicted / (predicted + shortfallFactor * (1 - predicted));
    }

    /** Returns the aim at which only a share of this one's shortages happen, as when a short source will add the rest. */
    public Aim withShareOfShortages(double share, double holdingCost) {
        double value =
                goal.isTarget() ? 1 - share * (1 - goal.value()) : (goal.value() + holdingCost) / share - holdingCost;
        return share == 1
                ? this
                : new Aim(
                        new ServiceGoal(goal.kind(), value),
                        floor == 0 ? 0 : 1 - share * (1 - floor),
                        ceiling,
                        shortfallFactor,
                        curve,
                        diagnostics);
    }

    /** Returns the aim that is just the item's own goal. */
    public static Aim own(ItemSpec item) {
        return new Aim(item.costs().goal(), item.limits().minFillRate(), Ceiling.NONE, 1, Optional.empty(), List.of());
    }
}
