package dev.inventory.policies.newsvendor;

import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Range;
import dev.inventory.api.solver.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a newsvendor problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost the overage plus the underage cost
 * @param measures what the order leads to
 * @param worstCase the demand that would make the order costliest; null unless the method is scarf
 * @param gap how far a heuristic is from the optimum; null for the exact method
 * @param warnings what the user should know
 * @param profitBounds bounds on the best order's expected profit that hold for any demand with this mean and deviation.
 *     Null in the cost form, with a salvage demand, and if leftovers repay their cost
 */
public record NewsvendorSolution(
        boolean exact,
        NewsvendorPolicy policy,
        double expectedCost,
        NewsvendorMeasures measures,
        @Nullable WorstCase worstCase,
        @Nullable Gap gap,
        List<String> warnings,
        @Nullable Range profitBounds)
        implements Solution {
    /** Copies the list. */
    public NewsvendorSolution {
        warnings = List.copyOf(warnings);
    }

    /** Creates an answer without bounds on profit. */
    public NewsvendorSolution(
            boolean exact,
            NewsvendorPolicy policy,
            double expectedCost,
            NewsvendorMeasures measures,
            @Nullable WorstCase worstCase,
            @Nullable Gap gap,
            List<String> warnings) {
        this(exact, policy, expectedCost, measures, worstCase, gap, warnings, null);
    }
}
