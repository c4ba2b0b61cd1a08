package dev.inventory.policies.basestock;

import dev.inventory.api.solver.Solution;
import dev.inventory.policies.Measures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a base-stock problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost holding plus shortage cost per period
 * @param measures how the policy performs
 * @param warnings what the user should know
 * @param discountedCost the present value of all purchases, holding and shortage, from an inventory position of zero. A period's
 * holding and shortage count when the order that decides them is placed, so those of the first lead time are left out. Null
 *     without discounting, under continuous review, with a limit on orders, and for a level below zero
 */
public record BaseStockSolution(
        boolean exact,
        BaseStockPolicy policy,
        double expectedCost,
        Measures measures,
        List<String> warnings,
        @Nullable Double discountedCost)
        implements Solution {
    /** Copies the list. */
    public BaseStockSolution {
        warnings = List.copyOf(warnings);
    }

    /** Creates an answer without a discounted cost. */
    public BaseStockSolution(
            boolean exact, BaseStockPolicy policy, double expectedCost, Measures measures, List<String> warnings) {
        this(exact, policy, expectedCost, measures, warnings, null);
    }
}
