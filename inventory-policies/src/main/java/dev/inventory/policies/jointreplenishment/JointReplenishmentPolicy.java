package dev.inventory.policies.jointreplenishment;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import java.util.List;

/**
 * An order is placed every basic cycle, and each item joins it every so many cycles.
 *
 * @param basicCycle T, in periods
 * @param multiples for each item, the cycles from one of its orders to the next
 */
public record JointReplenishmentPolicy(
        @Input("periods between orders") double basicCycle,

        @Input("for each item, the cycles between its orders")
        List<Long> multiples) {
    /** Checks the values. */
    public JointReplenishmentPolicy {
        Require.positive("basicCycle", basicCycle);
        multiples = List.copyOf(multiples);
        for (int i = 0; i < multiples.size(); i++) {
            Require.positive("multiples[" + i + "]", multiples.get(i).doubleValue());
        }
    }
}
