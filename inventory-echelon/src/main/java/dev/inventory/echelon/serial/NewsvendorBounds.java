package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Grids;
import dev.inventory.api.internal.Quantiles;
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
    private final double[] lower;
    private final double[] upper;
    private final Range cost;

    NewsvendorBounds(Chain chain) {
        lower = new double[chain.size()];
        upper = new double[chain.size()];
        double leadTime = 0;
        Demand total = ProbabilityTable.certain(0);
        for (int j = chain.size() - 1; j >= 0; j--) {
            Search.stopIfCancelled();
            leadTime += chain.leadTime(j);
            total = Grids.tabulatedIfShort(
                    j == chain.size() - 1
                            ? chain.leadTimeDemand(j)
                            : chain.demandPerPeriod().over(leadTime));
            double underage = chain.shortageCost() + chain.holdingCost(j - 1);
            lower[j] = level(total, underage, chain.lastHoldingCost() - chain.holdingCost(j - 1));
            upper[j] = level(total, underage, chain.echelonHoldingCost(j));
        }
        cost = new Range(
                cost(chain, total, upper[0], chain.holdingCost(0)),
                cost(chain, total, lower[0], chain.lastHoldingCost()));
    }

    /** Returns the bounds on the levels as they are reported: none above its supplier's. */
    SerialBounds bounds() {
        List<Range> levels = new ArrayList<>(lower.length);
        double least = lower[0];
        double most = upper[0];
        for (int j = 0; j < lower.length; j++) {
            least = Math.min(least, lower[j]);
            most = Math.min(most, upper[j]);
            levels.add(new Range(least, most));
        }
        return new SerialBounds(levels, cost);
    }

    double highestLevel() {
        return upper[0];
    }

    double[] midpoints() {
        double[] midpoints = new double[lower.length];
        Arrays.setAll(midpoints, j -> (lower[j] + upper[j]) / 2);
        return OptimalLevels.noneAboveItsSupplier(midpoints);
    }

    private static double level(Demand demand, double underage, double overage) {
        return overage == 0 ? Double.POSITIVE_INFINITY : Quantiles.ofOdds(demand, underage, overage);
    }

    private static double cost(Chain chain, Demand demand, double level, double holdingCost) {
        return chain.transitCost()
                + holdingCost * demand.expectedExcess(level)
                + chain.shortageCost() * demand.expectedShortage(level);
    }
}
