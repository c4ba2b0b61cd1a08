package dev.inventory.planning.item;

import java.util.function.DoubleUnaryOperator;
import dev.inventory.planning.time.OrderCalendar;

/** Follows stock that expires through time, if demand is as expected and takes the oldest units first. */
public final class Expiry {

    private final DoubleUnaryOperator demandBy;
    private final double horizon;
    private final boolean lostSales;

    /** The demand that earlier lots have met or seen lost. */
    private double met;

    private double expired;

    /** Counts what expires before the horizon, given the demand from this morning to any time. */
    public Expiry(DoubleUnaryOperator demandBy, double horizon, boolean lostSales) {
        this.demandBy = demandBy;
        this.horizon = horizon;
        this.lostSales = lostSales;
    }

    /** Returns when the stock on hand expires. Its age is not known, so it is taken to have come one review ago. */
    public static double ofStockOnHand(double shelfLife, double review) {
        return Math.max(shelfLife - review, Math.min(shelfLife, review));
    }

    /** Adds the next oldest lot. A backlog is a lot below zero. */
    public void add(double units, double arrives, double expires) {
        if (expires < horizon - OrderCalendar.TOLERANCE) {
            met = lostSales && met >= 0 ? Math.max(met, demandBy.applyAsDouble(arrives)) : met;
            double sold = Math.min(units, Math.max(0, demandBy.applyAsDouble(expires) - met));
            met += sold;
            expired += units - sold;
        }
    }

    /** Returns the units that expire unsold. */
    public double expired() {
        return expired;
    }
}
