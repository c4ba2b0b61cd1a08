package dev.inventory.echelon.distribution;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Echelon base-stock levels.
 *
 * @param echelonLevels by stage: the units to have at it, below it, and on the way to any of those, less what customers are owed
 */
public record DistributionPolicy(
        @Input("units at each stage and below it, by id") Map<String, Double> echelonLevels) {
    /** Checks the levels, and copies them in their order. */
    public DistributionPolicy {
        echelonLevels.forEach((id, level) -> Require.finite("echelonLevels." + id, level));
        echelonLevels = Collections.unmodifiableMap(new LinkedHashMap<>(echelonLevels));
    }
}
