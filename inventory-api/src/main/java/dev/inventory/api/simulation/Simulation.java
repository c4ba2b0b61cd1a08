package dev.inventory.api.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a simulation measured.
 *
 * @param policy the policy that was played
 * @param measures by name, in the order to show them, {@code expectedCost} first
 * @param warnings what the user should know, in whole sentences
 */
public record Simulation(Record policy, Map<String, Estimate> measures, List<String> warnings) {
    /** Copies the collections. */
    public Simulation {
        measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        warnings = List.copyOf(warnings);
    }
}
