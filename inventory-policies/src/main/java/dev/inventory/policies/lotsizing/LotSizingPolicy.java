package dev.inventory.policies.lotsizing;

import dev.inventory.api.solver.Input;
import java.util.List;

/**
 * What to receive in each period.
 *
 * @param orderQuantities units, the first period's first
 */
public record LotSizingPolicy(
        @Input("units received in each period") List<Double> orderQuantities) {
    /** Copies the list. */
    public LotSizingPolicy {
        orderQuantities = List.copyOf(orderQuantities);
    }
}
