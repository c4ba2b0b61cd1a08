package dev.inventory.policies.ss;

import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Solution;
import dev.inventory.policies.Measures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an (s, S) problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost ordering, holding and shortage cost per period
 * @param measures how the policy performs
 * @param bounds bounds on the optimum; null unless a cost was minimized by search
 * @param gap how far a heuristic is from the optimum; null for the exact method
 * @param warnings what the user should know
 */
public record SsSolution(
        boolean exact,
        SsPolicy policy,
        double expectedCost,
        Measures measures,
        @Nullable SsBounds bounds,
        @Nullable Gap gap,
        List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public SsSolution {
        warnings = List.copyOf(warnings);
    }
}
