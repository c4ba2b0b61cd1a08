package dev.inventory.echelon.placement;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What each stage quotes and holds, by stage id.
 *
 * @param serviceTimes periods from an order to its shipment
 * @param safetyStocks the units that those times call for. A policy to evaluate may leave this empty; if not, it must agree
 */
public record PlacementPolicy(
        @Input("periods, by stage id") Map<String, Double> serviceTimes,

        @Input(value = "units, by stage id; they follow from the service times", orElse = "{}")
        Map<String, Double> safetyStocks) {
    /** Checks the values, and copies the maps in their order. */
    public PlacementPolicy {
        serviceTimes = Collections.unmodifiableMap(new LinkedHashMap<>(serviceTimes));
        safetyStocks = Collections.unmodifiableMap(new LinkedHashMap<>(safetyStocks));
        serviceTimes.forEach((id, time) -> Require.nonNegative("serviceTimes." + id, time));
    }

    /** Creates a policy to evaluate. */
    public static PlacementPolicy of(Map<String, Double> serviceTimes) {
        return new PlacementPolicy(serviceTimes, Map.of());
    }
}
