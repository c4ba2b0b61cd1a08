package dev.inventory.echelon.network;

import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.solver.Solution;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The answer to a network problem.
 *
 * @param exact always false: the cost is simulated
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost per period, from a run that the search did not see
 * @param measures that run's estimates with their intervals, named as {@link NetworkSimulator} names them
 * @param warnings what the user should know
 */
public record NetworkSolution(
        boolean exact, NetworkPolicy policy, double expectedCost, Map<String, Estimate> measures, List<String> warnings)
        implements Solution {
    /** Copies the map in its order, and the list. */
    public NetworkSolution {
        measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        warnings = List.copyOf(warnings);
    }
}
