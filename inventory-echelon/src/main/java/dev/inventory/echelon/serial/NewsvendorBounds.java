package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The bounds of Shang and Song. Stage j and those after it act at best as one stage that holds at stage j's cost, and at
 * worst as one that holds at the last stage's. Either is a newsvendor over their total lead time.
 */
final class NewsvendorBounds {
    private final SerialChain chain;

    /** Stage j's lower bound is at 2j, and its upper bound follows. */
    private final double[] levels;

    private final Range cost;

    NewsvendorBounds(SerialChain chain) {
        this.chain = chain;
        Demand total = demandFrom(0);
        double lower = Quantiles.ofOdds(total, underage(0), overage(0));
        double upper = Quantiles.ofOdds(total, underage(1), overage(1));
        cost = new Range(cost(total, upper, chain.holdingCost(0)), cost(total, lower, chain.lastHoldingCost()));
        levels = total.isExact() ? new double[2 * chain.size()] : byRunningConvolution(upper);
        levels[0] = lower;
        levels[1] = upper;
        // The last stage's bounds are its level, so they never come from the discretization.
        for (int j = total.isExact() ? 1 : Math.max(1, chain.size() - 1); j < chain.size(); j++) {
            Search.stopIfCancelled();
            Demand demand = demandFrom(j);
            for (int bound = 2 * j; bound < 2 * j + 2; bound++) {
                levels[bound] = overage(bound) == 0
                        ? Double.POSITIVE_INFINITY
                        : Quantiles.ofOdds(demand, underage(bound), overage(bound));
            }
        }
    }

    /** Returns the bounds on the levels as they are reported: none above its supplier's. */
    SerialBounds bounds() {
        List<Range> ranges = new ArrayList<>(chain.size());
        double least = levels[0];
        double most = levels[1];
        for (int j = 0; j < chain.size(); j++) {
            most = Math.min(most, levels[2 * j + 1]);
            least = Math.min(most, Math.min(least, levels[2 * j]));
            ranges.add(new Range(least, most));
        }
        return new SerialBounds(ranges, cost);
    }

    double highestLevel() {
        return levels[1];
    }

    double[] midpoints() {
        double[] midpoints = new double[chain.size()];
        Arrays.setAll(midpoints, j -> (levels[2 * j] + levels[2 * j + 1]) / 2);
        return OptimalLevels.noneAboveItsSupplier(midpoints);
    }

    /** Where sums of demand have no closed form, one running convolution is far quicker than a new sum for each stage. */
    private double[] byRunningConvolution(double highest) {
        // A later stage's upper bound can exceed the first's, and the Shang-Song midpoint needs its true value.
        double reach = 2 * Math.abs(highest);
        double[] found = Discretization.of(chain, reach).levels(zero -> quantiles(zero, reach), new Caveats());
        Arrays.setAll(found, bound -> overage(bound) == 0 ? Double.POSITIVE_INFINITY : found[bound]);
        return found;
    }

    private double[] quantiles(Weights zero, double reach) {
        double[] found = new double[2 * chain.size()];
        Weights total = zero;
        for (int j = chain.size() - 1; j >= 0; j--) {
            Demand demand = chain.leadTimeDemand(j);
            total = demand.variance() == 0 ? total.shifted(demand.mean()) : total.plus(demand);
            for (int bound = 2 * j; bound < 2 * j + 2; bound++) {
                double tail = overage(bound) / (underage(bound) + overage(bound));
                found[bound] = tail == 0 ? reach : Math.min(reach, total.upperQuantile(tail));
            }
        }
        return found;
    }

    /** Returns the demand over the lead times of a stage and all after it. */
    private Demand demandFrom(int stage) {
        double leadTime = 0;
        for (int j = chain.size() - 1; j >= stage; j--) {
            leadTime += chain.leadTime(j);
        }
        boolean known = leadTime == chain.leadTime(stage);
        return Grids.tabulatedIfShort(
                known ? chain.leadTimeDemand(stage) : chain.demandPerPeriod().over(leadTime));
    }

    private double underage(int bound) {
        return chain.shortageCost() + chain.holdingCost(bound / 2 - 1);
    }

    private double overage(int bound) {
        int stage = bound / 2;
        return (bound % 2 == 0 ? chain.lastHoldingCost() : chain.holdingCost(stage)) - chain.holdingCost(stage - 1);
    }

    private double cost(Demand demand, double level, double holdingCost) {
        return chain.transitCost()
                + holdingCost * demand.expectedExcess(level)
                + chain.shortageCost() * demand.expectedShortage(level);
    }
}
