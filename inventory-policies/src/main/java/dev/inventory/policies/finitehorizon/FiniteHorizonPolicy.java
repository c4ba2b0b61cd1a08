package dev.inventory.policies.finitehorizon;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.internal.Words;
import dev.inventory.api.solver.Input;
import java.util.List;

/**
 * In ordering period t, if the inventory position is at or below s<sub>t</sub>, order enough to bring it to S<sub>t</sub>.
 *
 * @param orderUpToLevels S for each ordering period, in units
 * @param reorderPoints s for each, at most its S; an empty list stands for the order-up-to levels
 */
public record FiniteHorizonPolicy(
        @Input("units, for each ordering period") List<Double> orderUpToLevels,

        @Input(value = "units, for each ordering period; the order-up-to levels if left out", orElse = "[]")
        List<Double> reorderPoints) {
    /** Checks and copies the lists. */
    public FiniteHorizonPolicy {
        orderUpToLevels = List.copyOf(orderUpToLevels);
        reorderPoints = reorderPoints.isEmpty() ? orderUpToLevels : List.copyOf(reorderPoints);
        if (reorderPoints.size() != orderUpToLevels.size()) {
            throw new InvalidInputException(
                    "reorderPoints",
                    "reorderPoints has " + reorderPoints.size() + " values. Give one for each of the "
                            + orderUpToLevels.size() + " orderUpToLevels.");
        }
        for (int t = 0; t < reorderPoints.size(); t++) {
            double level = Require.finite("orderUpToLevels", orderUpToLevels.get(t));
            if (Require.finite("reorderPoints", reorderPoints.get(t)) > level) {
                throw Require.refusal(
                        "reorderPoints[" + t + "]",
                        reorderPoints.get(t),
                        "Give no more than its order-up-to level, " + Words.number(level) + ".");
            }
        }
    }
}
