package dev.inventory.policies.jointreplenishment;

import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a joint replenishment problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost ordering and holding cost per period
 * @param measures how the policy performs
 * @param gap how far a heuristic is from the optimum; null for the exact method, and where the optimum is out of reach
 * @param warnings what the user should know
 */
public record JointReplenishmentSolution(
        boolean exact,
        JointReplenishmentPolicy policy,
        double expectedCost,
        JointReplenishmentMeasures measures,
        @Nullable Gap gap,
        List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public JointReplenishmentSolution {
        warnings = List.copyOf(warnings);
    }
}
