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
    /** Returns the aim that is just the item's own goal. */
    public static Aim own(ItemSpec item) {
        return new Aim(item.costs().goal(), item.limits().minFillRate(), Ceiling.NONE, 1, Optional.empty(), List.of());
    }
}
