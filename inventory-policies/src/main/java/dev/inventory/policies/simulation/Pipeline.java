package dev.inventory.policies.simulation;

import dev.inventory.api.InvalidInputException;
import java.util.Arrays;

/** The outstanding orders, in a ring buffer. They arrive in the order in which they were placed. */
final class Pipeline {
    private static final int MOST_ORDERS = 1 << 22;

    private double[] dueTimes = new double[16];
    private double[] quantities = new double[16];
    private int head;
    private int count;

    void add(double dueTime, double quantity) {
        if (count == dueTimes.length) {
            grow();
        }
        int slot = (head + count++) & (dueTimes.length - 1);
        dueTimes[slot] = dueTime;
        quantities[slot] = quantity;
    }

    /** Returns when the oldest order is due, or infinity if there is none. */
    double nextDue() {
        return count == 0 ? Double.POSITIVE_INFINITY : dueTimes[head];
    }

    /** Removes the orders that have arrived by the given time, and returns their units. */
    double take(double time) {
        double units = 0;
        while (count > 0 && dueTimes[head] <= time) {
            units += quantities[head];
            head = (head + 1) & (dueTimes.length - 1);
            count--;
        }
        return units;
    }

    private void grow() {
        if (count == MOST_ORDERS) {
            throw new InvalidInputException(
                    "leadTime",
                    "More than " + MOST_ORDERS
                            + " orders are on their way at once, the limit for a simulation. Measure demand in a larger unit, or shorten the lead time.");
        }
        dueTimes = doubled(dueTimes);
        quantities = doubled(quantities);
    }

    /** Two copies end to end hold the ring in order from its head. */
    private static double[] doubled(double[] ring) {
        double[] twice = Arrays.copyOf(ring, 2 * ring.length);
        System.arraycopy(ring, 0, twice, ring.length, ring.length);
        return twice;
    }
}
