package dev.inventory.echelon.distribution;

import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.solver.Solution;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The answer to a distribution problem.
 *
 * @param exact always false: the cost is simulated
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost holding and shortage cost per period
 * @param measures the simulation's estimates with their intervals
 * @param warnings what the user should know
 */
public record DistributionSolution(
        boolean exact,
        DistributionPolicy policy,
        double expectedCost,
        Map<String, Estimate> measures,
        List<String> warnings)
        implements Solution {
    /** Copies the map in its order, and the list. */
    public DistributionSolution {
        measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        warnings = List.copyOf(warnings);
    }
}
