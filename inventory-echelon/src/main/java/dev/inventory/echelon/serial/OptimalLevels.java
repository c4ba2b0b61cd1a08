package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.solver.Range;
import java.util.List;

/**
 * The Clark-Scarf recursion, run on the slopes of the cost functions. The slope of Cⱼ, plus b + h′ⱼ₋₁, rises from zero
 * like a distribution function. Taking the expectation over Dⱼ convolves its increments with Dⱼ, and holding Cⱼ flat
 * beyond its minimum removes the top hⱼ of their weight. The level is where that cut falls.
 */
final class OptimalLevels {

    private OptimalLevels() {}

    static SerialPolicy of(SerialChain chain, NewsvendorBounds newsvendors, Caveats caveats) {
        var discretization = new Discretization(chain, newsvendors.highestLevel(), List.of());
        double[] levels = discretization.settleLevels(step -> onStep(chain, discretization, step), caveats);
        if (discretization.isSmooth()) {
            // For the last stage the bounds meet, and give its level to full precision.
            List<Range> bounds = newsvendors.bounds().echelonLevels();
            for (int j = 0; j < levels.length; j++) {
                double level =
                        Math.max(bounds.get(j).lower(), Math.min(bounds.get(j).upper(), levels[j]));
                levels[j] = chain.isDiscrete() ? Math.rint(level) : level;
            }
        }
        return SerialPolicy.ofEchelon(levels);
    }

    private static double[] onStep(SerialChain chain, Discretization discretization, double step) {
        double[] levels = new double[chain.size()];
        GridWeights slopes = GridWeights.point(0, chain.shortageCost() + chain.lastHoldingCost(), step);
        GridWeights laid = slopes;
        Demand laidDemand = null;
        // Stages with no randomness between them cut the same lattice, so that no cell is cut twice.
        double removed = 0;
        for (int j = chain.size() - 1; j >= 0; j--) {
            Demand demand = chain.leadTimeDemand(j);
            if (demand.variance() == 0) {
                slopes = slopes.shifted(demand.mean());
            } else {
                laid = demand.equals(laidDemand) ? laid : discretization.lay(demand, step, 0);
                laidDemand = demand;
                slopes = slopes.cutTop(removed, discretization.isSmooth()).rest().plus(laid);
                removed = 0;
            }
            removed += chain.echelonHoldingCost(j);
            levels[j] = chain.echelonHoldingCost(j) == 0
                    ? Double.POSITIVE_INFINITY
                    : slopes.cutTop(removed, discretization.isSmooth()).level();
        }
        return noneAboveItsSupplier(levels);
    }

    static double[] noneAboveItsSupplier(double[] levels) {
        for (int j = 1; j < levels.length; j++) {
            levels[j] = Math.min(levels[j], levels[j - 1]);
        }
        return levels;
    }
}
