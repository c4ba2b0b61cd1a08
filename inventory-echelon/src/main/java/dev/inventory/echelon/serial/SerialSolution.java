package dev.inventory.echelon.serial;

import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a serial problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost holding, transit and shortage cost per period
 * @param measures how the policy performs
 * @param bounds the Shang-Song bounds on the optimum; null when the exact method evaluates a given policy
 * @param gap how far a heuristic is from the optimum; null for the exact method
 * @param warnings what the user should know
 */
public record SerialSolution(
        boolean exact,
        SerialPolicy policy,
        double expectedCost,
        SerialMeasures measures,
        @Nullable SerialBounds bounds,
        @Nullable Gap gap,
        List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public SerialSolution {
        warnings = List.copyOf(warnings);
    }
}
