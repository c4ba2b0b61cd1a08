package dev.inventory.policies.perishable;

import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Solution;
import dev.inventory.policies.StateOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a perishable problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost purchase, waste, holding and shortage cost per period
 * @param measures how the policy performs
 * @param orders the policy's order in each of the problem's states; without those, in the likeliest states of a policy that has no level
 * @param gap how far a heuristic is from the optimum; null for the exact method, and where the optimum is out of reach
 * @param warnings what the user should know
 */
public record PerishableSolution(
        boolean exact,
        PerishablePolicy policy,
        double expectedCost,
        PerishableMeasures measures,
        List<StateOrder> orders,
        @Nullable Gap gap,
        List<String> warnings)
        implements Solution {
    /** Copies the lists. */
    public PerishableSolution {
        orders = List.copyOf(orders);
        warnings = List.copyOf(warnings);
    }
}
