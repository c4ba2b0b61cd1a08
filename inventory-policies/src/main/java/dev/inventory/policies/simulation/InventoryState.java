package dev.inventory.policies.simulation;

import dev.inventory.api.simulation.TraceStep;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One item's net stock, position and outstanding orders, with running totals of what happens to them. */
final class InventoryState {
    /** What happened over one stretch of time. Stock and backorders are in units times periods. */
    static final class Counts {
        double time;
        double timeWithoutShortage;
        double onHand;
        double backorders;
        double orders;
        double asked;
        double unserved;
    }

    /** Sums of fractional quantities drift by less than this share of the largest, over a long run. */
    private static final double ROUNDING = 1e-9;

    /** Keeps the tolerance for rounding far below one unit, however large the quantities. */
    private static final double MOST_ROUNDING = 1e-3;

    final boolean lostSales;
    private final Pipeline pipeline = new Pipeline();
    private Counts counts = new Counts();
    private @Nullable Consumer<TraceStep> trace;
    private double netStock;
    private double position;
    private double largestQuantity;
    private double received;
    private double ordered;
    private double asked;

    /** Whether a sale was lost since the last delivery. Under lost sales, such time counts against the service level. */
    private boolean losing;

    InventoryState(double opening, boolean lostSales) {
        this.lostSales = lostSales;
        netStock = lostSales ? Math.max(0, opening) : opening;
        position = netStock;
        largestQuantity = Math.abs(netStock);
    }

    /** From here on, adds to the given counts and tells the listener, if there is one, of each step. */
    void countInto(Counts counts, @Nullable Consumer<TraceStep> listener) {
        this.counts = counts;
        trace = listener;
    }

    double netStock() {
        return netStock;
    }

    double position() {
        return position;
    }

    /** Returns how far the position may be from a level and still count as at it. An order resets its drift. */
    double positionTolerance() {
        return tolerance() / 100;
    }

    double nextDue() {
        return pipeline.nextDue();
    }

    void receive(double time) {
        double units = pipeline.take(time);
        netStock += units;
        received += units;
        losing &= units <= 0;
    }

    /** Brings the position to a level, by what counts as the given number of orders. */
    void orderUpTo(double level, double dueTime, double orders) {
        pipeline.add(dueTime, level - position);
        ordered += level - position;
        position = level;
        largestQuantity = Math.max(largestQuantity, Math.abs(level));
        counts.orders += orders;
    }

    /** Meets demand from stock as far as it goes. The rest waits, or is lost. */
    void meet(double demand) {
        double unserved = demand > netStock ? demand - Math.max(0, netStock) : 0;
        double taken = lostSales ? demand - unserved : demand;
        largestQuantity = Math.max(largestQuantity, demand);
        counts.asked += demand;
        // A return, which normal demand allows, cancels backorders.
        counts.unserved += demand < 0 ? Math.max(demand, Math.min(0, netStock)) : unserved;
        netStock = lostSales ? Math.max(0, netStock - demand) : netStock - demand;
        position -= taken;
        losing |= lostSales && unserved > tolerance();
        asked += demand;
    }

    /** Lets time pass with the stock as it is. */
    void hold(double duration) {
        hold(duration, netStock);
    }

    /** Lets time pass with the given average net stock, which must not change its sign meanwhile. */
    void hold(double duration, double average) {
        counts.time += duration;
        // Fractional quantities that should cancel leave rounding noise, which is no backorder.
        if (average >= -tolerance()) {
            counts.onHand += duration * Math.max(0, average);
            counts.timeWithoutShortage += losing ? 0 : duration;
        } else {
            counts.backorders -= duration * average;
        }
    }

    /** Ends a period or an event. */
    void endStep(double time) {
        if (trace != null) {
            trace.accept(new TraceStep(time, "", received, ordered, asked, netStock, position));
        }
        received = 0;
        ordered = 0;
        asked = 0;
    }

    private double tolerance() {
        return Math.min(MOST_ROUNDING, ROUNDING * largestQuantity);
    }
}
