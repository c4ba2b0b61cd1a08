package dev.inventory.planning.item;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An item's stock on hand and on its way. Immutable. */
public final class StockStatus {

    private final @Nullable Double onHand;
    private final double onOrder;
    private final double[] arrivals;

    /**
     * Takes over the array of arrivals.
     *
     * @param onHand negative for a backlog; null if it is not known
     * @param onOrder units whose period of arrival is not known
     * @param arrivals units due at the start of each coming period
     */
    public StockStatus(@Nullable Double onHand, double onOrder, double[] arrivals) {
        this.onHand = onHand;
        this.onOrder = onOrder;
        this.arrivals = arrivals;
    }

    public @Nullable Double onHand() {
        return onHand;
    }

    /** Returns the inventory position, or null when the stock on hand is unknown. */
    public @Nullable Double position() {
        return onHand == null
                ? null
                : onHand + onOrder + Arrays.stream(arrivals).sum();
    }

    /**
     * Returns the units due in each coming period. Stock on order with no date is spread evenly over the lead time.
     *
     * @param arrival the period in which today's order arrives
     */
    public double[] deliveries(int arrival, double order) {
        double[] due = Arrays.copyOf(arrivals, Math.max(arrivals.length, arrival + 1));
        due[arrival] += order;
        int slots = Math.max(1, arrival);
        boolean whole = onOrder == Math.rint(onOrder);
        double placed = 0;
        for (int ahead = 0; ahead < slots; ahead++) {
            double share = onOrder * (ahead + 1) / slots;
            double soFar = whole ? Math.rint(share) : share;
            due[ahead] += soFar - placed;
            placed = soFar;
        }
        return due;
    }

    /**
     * Returns the units that become available in each period up to the one in which today's order arrives, or nothing
     * when the stock on hand is unknown. What is due later counts in that last period. A backlog is served first, so the last value may be negative.
     */
    public Optional<double[]> supply(int arrival) {
        if (onHand == null) {
            return Optional.empty();
        }
        double[] due = deliveries(arrival, 0);
        double[] supply = Arrays.copyOf(due, arrival + 1);
        supply[arrival] = Arrays.stream(due, arrival, due.length).sum();
        supply[0] += onHand;
        for (int ahead = 0; ahead < arrival && supply[ahead] < 0; ahead++) {
            supply[ahead + 1] += supply[ahead];
            supply[ahead] = 0;
        }
        return Optional.of(supply);
    }
}
