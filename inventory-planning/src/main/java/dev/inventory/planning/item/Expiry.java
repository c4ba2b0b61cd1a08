package dev.inventory.planning.item;

import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** Follows stock that expires through time, if demand is as expected and takes the oldest units first. */
public final class Expiry {

    private final DoubleUnaryOperator demandBy;
    private final double horizon;
    private final boolean lostSales;

    /** The demand that earlier lots have met or seen lost. */
    private double met;

    private double expired;
    private double supplied;
    private double lost;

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

    /** Follows an item's known stock, with what has no date spread over the lead time. */
    public static Expiry of(
            ItemSpec item, StockStatus stock, ProtectionInterval protection, DemandCurve curve, double horizon) {
        double life = item.limits().shelfLife();
        var expiry = new Expiry(curve::mean, horizon, item.costs().lostSales());
        expiry.add(Objects.requireNonNull(stock.onHand()), 0, ofStockOnHand(life, protection.review()));
        stock.scheduled(protection.leadTime(), 0)
                .deliveries()
                .forEach(due -> expiry.add(due.units(), due.time(), due.time() + life));
        return expiry;
    }

    /** Adds the next oldest lot. A backlog is a lot below zero. */
    public void add(double units, double arrives, double expires) {
        lost = lostBy(arrives);
        supplied += units;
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

    /** Returns the sales that are lost by a time, which is not before the last lot arrives. */
    public double lostBy(double time) {
        return lostSales ? Math.max(lost, demandBy.applyAsDouble(time) - Math.max(0, supplied - expired)) : 0;
    }
}
