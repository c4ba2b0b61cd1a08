package dev.inventory.policies.finitehorizon;

import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Range;
import dev.inventory.api.solver.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a finite-horizon problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost the discounted total over the horizon
 * @param measures how the policy performs
 * @param bounds for each period, what the myopic levels prove of the optimal level; null with a fixed cost, or if a
 *     myopic level is infinite
 * @param stateRange the positions that were searched; null for a heuristic or a given policy
 * @param gap how far the policy is from the optimum; null if it is the optimum, or was only evaluated
 * @param warnings what the user should know
 */
public record FiniteHorizonSolution(
        boolean exact,
        FiniteHorizonPolicy policy,
        double expectedCost,
        FiniteHorizonMeasures measures,
        @Nullable List<Range> bounds,
        @Nullable StateRange stateRange,
        @Nullable Gap gap,
        List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public FiniteHorizonSolution {
        warnings = List.copyOf(warnings);
    }
}
