package dev.inventory.policies.simulation;

import dev.inventory.api.demand.Demand;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Periodic review: receive, order, meet demand, pay. With a lead time of n + f periods, 0 &lt; f &lt; 1, periods run from
 * one delivery to the next, and the order is placed f before the end of one.
 */
final class PeriodicReviewProcess implements InventoryProcess {
    private final InventoryState stock;
    private final PeriodicRule rule;
    private final @Nullable DemandSampler beforeOrder;
    private final DemandSampler afterOrder;
    private long period;

    PeriodicReviewProcess(
            InventoryState stock, Demand demand, double partPeriod, PeriodicRule rule, RandomGenerator random) {
        this.stock = stock;
        this.rule = rule;
        beforeOrder = partPeriod == 0 ? null : new DemandSampler(demand.over(1 - partPeriod), random);
        afterOrder = new DemandSampler(partPeriod == 0 ? demand : demand.over(partPeriod), random);
    }

    @Override
    public void advance(double periods, double leadTime) {
        double delay = Math.ceil(leadTime);
        for (long end = period + (long) periods; period < end; period++) {
            double now = (double) period;
            stock.receive(now);
            if (beforeOrder != null) {
                stock.meet(beforeOrder.next());
            }
            double level = period % rule.reviewPeriod() == 0
                    ? rule.positionAfter(stock.position(), stock.positionTolerance())
                    : stock.position();
            if (level > stock.position()) {
                stock.orderUpTo(level, now + delay, 1);
                stock.receive(now);
            }
            stock.meet(afterOrder.next());
            stock.hold(1);
            stock.endStep(now);
        }
    }

    @Override
    public double stepsPerPeriod() {
        return 1;
    }

    @Override
    public int reviewPeriod() {
        return rule.reviewPeriod();
    }
}
