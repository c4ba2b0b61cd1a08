package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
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
        double[] levels =
                Discretization.of(chain, newsvendors.highestLevel()).levels(zero -> recursion(chain, zero), caveats);
        if (chain.hasPointMasses()) {
            return withoutRoundingError(levels, chain.arithmetic());
        }
        // For the last stage the bounds meet, and give its level to full precision.
        List<Range> bounds = newsvendors.bounds().echelonLevels();
        for (int j = 0; j < levels.length; j++) {
            double level =
                    Math.max(bounds.get(j).lower(), Math.min(bounds.get(j).upper(), levels[j]));
            levels[j] = chain.isDiscrete() ? Math.rint(level) : level;
        }
        return SerialPolicy.ofEchelon(levels);
    }

    /** The increments are scaled by 1 / (b + h′ of the last stage), so that they start as probabilities. */
    private static double[] recursion(SerialChain chain, Weights zero) {
        double[] levels = new double[chain.size()];
        Weights slopes = zero;
        // Stages with no randomness between them cut the same weights, so that no cell is cut twice.
        double removed = 0;
        for (int j = chain.size() - 1; j >= 0; j--) {
            Demand demand = chain.leadTimeDemand(j);
            if (demand.variance() == 0) {
                slopes = slopes.shifted(demand.mean());
            } else {
                slopes = slopes.withoutTop(removed).plus(demand);
                removed = 0;
            }
            removed += chain.echelonHoldingCost(j) / (chain.shortageCost() + chain.lastHoldingCost());
            levels[j] = chain.echelonHoldingCost(j) == 0 ? Double.POSITIVE_INFINITY : slopes.upperQuantile(removed);
        }
        return noneAboveItsSupplier(levels);
    }

    private static SerialPolicy withoutRoundingError(double[] levels, PointArithmetic arithmetic) {
        SerialPolicy raw = SerialPolicy.ofEchelon(levels);
        return new SerialPolicy(
                raw.echelonLevels().stream().map(arithmetic::rounded).toList(),
                raw.localLevels().stream().map(arithmetic::rounded).toList());
    }

    static double[] noneAboveItsSupplier(double[] levels) {
        for (int j = 1; j < levels.length; j++) {
            levels[j] = Math.min(levels[j], levels[j - 1]);
        }
        return levels;
    }
}
