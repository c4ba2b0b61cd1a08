package dev.inventory.policies.rq;

import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Solution;
import dev.inventory.policies.Measures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a (Q, r) problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost ordering, holding and shortage cost per period
 * @param measures how the policy performs
 * @param stockoutProbability the share of time with nothing on hand
 * @param continuousBounds bounds on the optimum of the model with real r and Q; null under a target, for a given policy, and
 *     when customers take several units
 * @param sensitivity the curve c(Q) at the batch sizes that were asked for
 * @param gap how far a heuristic is from the optimum; null for the exact method
 * @param warnings what the user should know
 */
public record RqSolution(
        boolean exact,
        RqPolicy policy,
        double expectedCost,
        Measures measures,
        double stockoutProbability,
        @Nullable RqBounds continuousBounds,
        List<RqCost> sensitivity,
        @Nullable Gap gap,
        List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public RqSolution {
        warnings = List.copyOf(warnings);
    }
}
