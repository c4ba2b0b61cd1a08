package dev.inventory.planning.item;

import dev.inventory.planning.time.OrderCalendar;
import java.util.ArrayList;
import java.util.List;

/**
 * Units on their way.
 *
 * @param time when they arrive, in periods from this morning
 * @param name what the buyer knows the line by; may be empty
 * @param overdue whether they should have come already, and so are only assumed to come next
 */
public record Delivery(double units, double time, String name, boolean overdue) {

    /** Returns the deliveries of units that are due at the start of each coming period. */
    public static List<Delivery> byPeriod(double[] units) {
        List<Delivery> deliveries = new ArrayList<>(units.length);
        for (int ahead = 0; ahead < units.length; ahead++) {
            if (units[ahead] > 0) {
                deliveries.add(new Delivery(units[ahead], ahead, "", false));
            }
        }
        return deliveries;
    }

    public boolean isDueBy(double moment) {
        return time <= moment + OrderCalendar.TOLERANCE;
    }

    public boolean isDueBefore(double moment) {
        return time < moment - OrderCalendar.TOLERANCE;
    }
}
