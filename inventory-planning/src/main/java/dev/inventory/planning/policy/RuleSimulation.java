package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.item.AgedStock;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.Expiry;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * Plays the plan's rule against steady demand. Every rule meets the same random demands, so that
 * rules can be compared. If the stock expires, each order allows for what is expected to expire, or to be lost, before the
 * next one arrives. Otherwise the levels are followed as they stand, as they are under a maximum.
 */
final class RuleSimulation {

    /** Gives a fill rate to about half a point, in a fraction of a millisecond. */
    private static final int STEPS = 6000;

    private static final long SEED = 1;

    /** The most steps from an order to the end of its life. A step is a period, or a day if some time is not whole periods. */
    private static final int LONGEST_SPAN = 200;

    private final ItemSpec item;

    /** The length of a step, in periods. The times below are in steps. */
    private final double step;

    private final int leadTime;
    private final int review;
    /** Zero if the stock keeps. */
    private final int life;

    private final int warmUp;
    private final double rate;
    private final double[] demands;

    /** How a rule fared, with {@code waste} and {@code cost} per period. */
    record Result(double stock, double fillRate, double serviceLevel, double waste, double cost) {}

    /** Takes a period's mean demand, and the variance that it adds to the total over the protection interval. */
    RuleSimulation(ItemSpec item, ProtectionInterval protection, double mean, double variance) {
        this.item = item;
        boolean expires = item.limits().expires();
        double shelfLife = item.limits().shelfLife();
        boolean whole =
                protection.hasWholeLeadTime() && protection.hasWholeReview() && shelfLife == Math.rint(shelfLife);
        double finest = whole ? 1 : Math.min(item.calendar().periodsIn(1), Math.min(protection.review(), shelfLife));
        step = finest * Math.ceil((protection.periods() + (expires ? shelfLife : 0)) / finest / LONGEST_SPAN);
        leadTime = (int) Math.round(protection.leadTime() / step);
        review = (int) Math.max(1, Math.round(protection.review() / step));
        life = expires ? (int) Math.max(1, shelfLife / step + OrderCalendar.TOLERANCE) : 0;
        warmUp = 2 * (leadTime + review + life);
        rate = mean * step;
        Demand demand = Grids.tabulatedIfShort(
                new AutoFitter(item.counted()).fit(rate, variance * step).demand());
        var random = new SplittableRandom(SEED);
        demands = DoubleStream.generate(() -> Math.max(0, demand.sample(random)))
                .limit(warmUp + STEPS)
                .toArray();
    }

    /** Returns the mean demand that an order protects against here, where times are rounded to steps. */
    double protectedMean() {
        return rate * (leadTime + review);
    }

    double leadTimeMean() {
        return rate * leadTime;
    }

    Result play(double reorderPoint, double orderUpTo, double maxStock) {
        Search.stopIfCancelled();
        Costs costs = item.costs();
        var shelf = new AgedStock(life, costs.lostSales());
        double[] due = new double[demands.length + leadTime];
        Arrays.fill(due, 0, leadTime, rate);
        double asked = 0;
        double unmet = 0;
        double held = 0;
        double wasted = 0;
        double cost = 0;
        int reviewsShort = 0;
        boolean shortInReview = false;
        for (int now = 0; now < demands.length; now++) {
            double order = now % review == 0 ? order(shelf.onHand(), due, now, reorderPoint, orderUpTo, maxStock) : 0;
            due[now + leadTime] += order;
            shelf.receive(due[now]);
            double lacking = shelf.sell(demands[now]);
            double expired = shelf.age();
            shortInReview = lacking > 1e-9 * rate || (shortInReview && (now - leadTime) % review != 0);
            if (now >= warmUp) {
                asked += demands[now];
                unmet += Math.min(demands[now], lacking);
                held += Math.max(0, shelf.onHand());
                wasted += expired;
                reviewsShort += shortInReview && (now + 1 - leadTime) % review == 0 ? 1 : 0;
                cost += (order > 0 ? costs.fixedCost() : 0)
                        + costs.goal().shortageCost() * lacking * (costs.lostSales() ? 1 : step);
            }
        }
        double periods = STEPS * step;
        return new Result(
                held / STEPS,
                asked > 0 ? 1 - unmet / asked : 1,
                1 - (double) reviewsShort * review / STEPS,
                wasted / periods,
                (cost + costs.unitCost() * wasted) / periods + costs.holdingCost() * held / STEPS);
    }

    private double order(double onHand, double[] due, int now, double reorderPoint, double orderUpTo, double maxStock) {
        double usable = onHand;
        for (int ahead = 0; ahead < leadTime; ahead++) {
            usable += due[now + ahead];
        }
        double lost = 0;
        if (life > 0) {
            var expiry = new Expiry(
                    time -> rate * time, leadTime + review, item.costs().lostSales());
            expiry.add(onHand, 0, Expiry.ofStockOnHand(life, review));
            for (int ahead = 0; ahead < leadTime; ahead++) {
                expiry.add(due[now + ahead], ahead, ahead + life);
            }
            lost = expiry.lostBy(leadTime);
            usable -= expiry.expired();
        }
        double need = orderUpTo - usable - lost;
        return usable + lost > reorderPoint + item.unit() / 2 || need <= 1e-9 * rate
                ? 0
                : item.constraints().fit(need, maxStock - usable, item.counted(), 1e-9 * rate);
    }
}
