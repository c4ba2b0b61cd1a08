package dev.inventory.echelon.network;

import dev.inventory.api.solver.Input;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How a network orders.
 *
 * @param stages each stage's rule, by id
 */
public record NetworkPolicy(
        @Input("each stage's rule, by id") Map<String, OrderRule> stages) {
    /** Copies the map in its order. */
    public NetworkPolicy {
        stages = Collections.unmodifiableMap(new LinkedHashMap<>(stages));
    }
}
