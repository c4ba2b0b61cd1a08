package dev.inventory.echelon.placement;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What lies behind a placement.
 *
 * @param safetyFactor z, the standard normal quantile of the problem's service level
 * @param stages each stage's figures, by id
 */
public record PlacementMeasures(double safetyFactor, Map<String, Coverage> stages) {
    /** Copies the map in its order. */
    public PlacementMeasures {
        stages = Collections.unmodifiableMap(new LinkedHashMap<>(stages));
    }
}
