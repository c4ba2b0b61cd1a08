package dev.inventory.echelon;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;

/**
 * One stage supplies another.
 *
 * @param from the id of the stage that supplies
 * @param to the id of the stage that is supplied
 * @param units how many units of {@code from} go into one unit of {@code to}; above zero
 */
public record Arc(
        @Input("the id of the stage that supplies") String from,
        @Input("the id of the stage that is supplied") String to,

        @Input(value = "units used for each unit made", orElse = "1")
        double units) {
    /** Checks the values. */
    public Arc {
        Require.positive("units", units);
    }

    /** Creates an arc along which one unit makes one unit. */
    public static Arc of(String from, String to) {
        return new Arc(from, to, 1);
    }
}
