package dev.inventory.echelon.warehouse;

import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a warehouse and retailers problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost holding, transit and shortage cost per period
 * @param measures how the policy performs
 * @param gap how far the two-moment method is from the optimum; null where that is unknown, and for the exact method
 * @param warnings what the user should know
 */
public record WarehouseSolution(
        boolean exact,
        WarehousePolicy policy,
        double expectedCost,
        WarehouseMeasures measures,
        @Nullable Gap gap,
        List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public WarehouseSolution {
        warnings = List.copyOf(warnings);
    }
}
