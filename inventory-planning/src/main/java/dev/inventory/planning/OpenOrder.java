package dev.inventory.planning;

import dev.inventory.api.Require;
import java.io.Serializable;
import java.time.LocalDate;

/**
 * A line of a purchase order that has not all come.
 *
 * @param reference what the buyer knows the order by; may be empty
 * @param units what is still to come
 * @param due the day on which it should arrive
 */
public record OpenOrder(String reference, double units, LocalDate due) implements Serializable {

    /** Checks the units. */
    public OpenOrder {
        Require.positive("units", units);
    }
}
