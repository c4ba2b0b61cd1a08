package dev.inventory.policies;

import java.util.List;

/**
 * What a policy orders in one state, for models in which the inventory position is not enough to tell.
 *
 * @param state units on hand, by age if they expire, and then units on order by arrival
 * @param orderQuantity units
 */
public record StateOrder(List<Double> state, double orderQuantity) {
    /** Copies the list. */
    public StateOrder {
        state = List.copyOf(state);
    }
}
