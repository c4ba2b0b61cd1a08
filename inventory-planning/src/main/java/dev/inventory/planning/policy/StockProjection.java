package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.item.StockStatus;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.Arrays;

/** The distribution of an item's stock, carried through the lead time while unmet demand is lost. */
final class StockProjection {
    private static final double NEGLIGIBLE = 1e-7;

    final Grid grid;
    /** In steps, the demand of the period of arrival less the stock that it would have without today's order. */
    final ProbabilityTable need;
    /** The mean demand of the period of arrival, in units. */
    final double arrivalDemand;
    /** The units expected to be lost before then. */
    final double lostOnTheWay;
    /** Those of them that are lost before the last delivery that is due, other than a remnant of under half a period's demand. */
    final double lostBeforeLastDelivery;

    /** In steps, minus the stock that the period of arrival would have. */
    private final ProbabilityTable beforeDemand;

    /** Projects a supply laid out as by {@link StockStatus#supply}. */
    StockProjection(IndependentPeriods periods, ProtectionInterval protection, double[] supply, boolean counted) {
        double leadTime = protection.leadTime();
        int arrival = supply.length - 1;
        Demand last = periods.from(leadTime);
        double size = Arrays.stream(supply).map(Math::abs).sum() + last.mean();
        // Rounding to the grid adds a little variance in every period, so a longer lead time needs a finer one.
        double step = Math.max(periods.sd() / (8 + 2 * Math.sqrt(protection.periods())), 1e-9 * size);
        grid = Grid.of(step > 0 ? step : 1, counted);
        ProbabilityTable lacking = ProbabilityTable.certain(0);
        double lost = 0;
        double lostEarly = 0;
        for (int ahead = 0; ahead < arrival; ahead++) {
            Search.stopIfCancelled();
            Demand demand = periods.between(ahead, Math.min(ahead + 1, leadTime));
            ProbabilityTable shortfall = lacking.convolve(grid.table(demand, supply[ahead]));
            lost += shortfall.expectedShortage(0);
            lostEarly = supply[ahead + 1] > demand.mean() / 2 ? lost : lostEarly;
            lacking = atMostZero(shortfall);
        }
        need = lacking.convolve(grid.table(last, supply[arrival]));
        beforeDemand = lacking.convolve(grid.table(ProbabilityTable.certain(0), supply[arrival]));
        arrivalDemand = last.mean();
        lostOnTheWay = lost * grid.step();
        lostBeforeLastDelivery = lostEarly * grid.step();
    }

    /** Returns the units of the period of arrival that are lost. An order below zero can lose no more than its demand. */
    double unmet(double orderInSteps) {
        double steps = need.expectedShortage(orderInSteps) - beforeDemand.expectedShortage(orderInSteps);
        return Math.max(0, Math.min(arrivalDemand, steps * grid.step()));
    }

    /** Returns min(0, shortfall): stock is a negative shortfall, and a positive one is lost. */
    private static ProbabilityTable atMostZero(ProbabilityTable shortfall) {
        if (shortfall.first() >= 0) {
            return ProbabilityTable.certain(0);
        }
        if (shortfall.last() <= 0) {
            return shortfall.truncate(NEGLIGIBLE);
        }
        double[] kept = Arrays.copyOf(shortfall.probabilities(), (int) (1 - shortfall.first()));
        kept[kept.length - 1] = shortfall.survival(-1);
        return ProbabilityTable.of(shortfall.first(), kept);
    }
}
