package dev.inventory.planning;

import java.util.Arrays;

/** An item's stock on hand and on its way. */
final class Pipeline {
    private Pipeline() {}

    /**
     * Returns the units due in each coming period. Stock on order with no date is spread evenly over the lead time.
     *
     * @param arrival the period in which today's order arrives
     */
    static double[] deliveries(Item item, int arrival, double order) {
        double[] due = Arrays.copyOf(item.arrivals, Math.max(item.arrivals.length, arrival + 1));
        due[arrival] += order;
        int slots = Math.max(1, arrival);
        boolean whole = item.onOrder == Math.rint(item.onOrder);
        double placed = 0;
        for (int ahead = 0; ahead < slots; ahead++) {
            double share = item.onOrder * (ahead + 1) / slots;
            double soFar = whole ? Math.rint(share) : share;
            due[ahead] += soFar - placed;
            placed = soFar;
        }
        return due;
    }

    /**
     * Returns the units that become available in each period up to the one in which today's order arrives. What is due
     * later counts in that last period. A backlog is served first, so the last value may be negative.
     */
    static double[] supply(Item item, double onHand, int arrival) {
        double[] due = deliveries(item, arrival, 0);
        double[] supply = Arrays.copyOf(due, arrival + 1);
        supply[arrival] = Arrays.stream(due, arrival, due.length).sum();
        supply[0] += onHand;
        for (int ahead = 0; ahead < arrival && supply[ahead] < 0; ahead++) {
            supply[ahead + 1] += supply[ahead];
            supply[ahead] = 0;
        }
        return supply;
    }
}
