package dev.inventory.planning.item;

import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.List;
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

    /** Returns an item's known stock without what expires before a horizon, and with what has no date spread over the lead time. */
    public static StockStatus lasting(ItemSpec item, ProtectionInterval protection, DemandCurve curve, double horizon) {
        return new Expiry(curve::mean, horizon, item.costs().lostSales()).addAll(item, item.stock(), protection);
    }

    /** Follows some of an item's known stock. */
    public static Expiry of(
            ItemSpec item, StockStatus stock, ProtectionInterval protection, DemandCurve curve, double horizon) {
        var expiry = new Expiry(curve::mean, horizon, item.costs().lostSales());
        var unused = expiry.addAll(item, stock, protection);
        return expiry;
    }

    /** Adds the next oldest lot, and returns what does not expire of it. A backlog is a lot below zero. */
    public double add(double units, double arrives, double expires) {
        lost = lostBy(arrives);
        supplied += units;
        if (expires >= horizon - OrderCalendar.TOLERANCE) {
            return units;
        }
        met = lostSales && met >= 0 ? Math.max(met, demandBy.applyAsDouble(arrives)) : met;
        double sold = Math.min(units, Math.max(0, demandBy.applyAsDouble(expires) - met));
        met += sold;
        expired += units - sold;
        return sold;
    }

    /** Returns the units that expire unsold. */
    public double expired() {
        return expired;
    }

    /** Returns the sales that are lost by a time, which is not before the last lot arrives. */
    public double lostBy(double time) {
        return lostSales ? Math.max(lost, demandBy.applyAsDouble(time) - Math.max(0, supplied - expired)) : 0;
    }

    private StockStatus addAll(ItemSpec item, StockStatus stock, ProtectionInterval protection) {
        double life = item.limits().shelfLife();
        double onHand = add(Objects.requireNonNull(stock.onHand()), 0, ofStockOnHand(life, protection.review()));
        List<Delivery> lasting = new ArrayList<>();
        for (Delivery due : stock.scheduled(protection.leadTime(), 0).deliveries()) {
            lasting.add(new Delivery(
                    add(due.units(), due.time(), due.time() + life), due.time(), due.name(), due.overdue()));
        }
        return new StockStatus(onHand, 0, lasting);
    }
}
