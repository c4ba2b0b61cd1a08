package dev.inventory.policies.finitehorizon;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.api.text.internal.Words;

/**
 * A range of positions above a period's reorder point in which an order is placed too. The best policy may need some when
 * the fixed cost rises over time, or when a fixed cost meets a limit on orders.
 *
 * @param period the ordering period, counted from 1
 * @param above the band holds the positions above this one, in units
 * @param atMost and up to this one
 * @param orderUpToLevel the position to order up to, at least {@code atMost}
 */
public record OrderBand(
        @Input("the ordering period, counted from 1") int period,

        @Input("the band holds the positions above this one")
        double above,

        @Input("and up to this one") double atMost,
        @Input("units") double orderUpToLevel) {

    /** Checks the values. */
    public OrderBand {
        if (Require.finite("above", above) >= Require.finite("atMost", atMost)) {
            throw Require.refusal("above", above, "Give less than atMost, " + Words.number(atMost) + ".");
        }
        if (Require.finite("orderUpToLevel", orderUpToLevel) < atMost) {
            throw Require.refusal(
                    "orderUpToLevel", orderUpToLevel, "Give at least atMost, " + Words.number(atMost) + ".");
        }
    }
}
