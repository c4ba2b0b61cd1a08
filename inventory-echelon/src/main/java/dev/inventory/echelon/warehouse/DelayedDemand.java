package dev.inventory.echelon.warehouse;

import dev.inventory.api.internal.Lattice;
import dev.inventory.api.internal.Quantiles;
import dev.inventory.api.internal.Search;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Units on order where the demand has no two-moment relative: the retailer's own lead-time demand, plus what the warehouse
 * owes it. Such demand is often bounded or lumpy, and no smooth fit to the sum gets its tail right. So only what is owed is
 * fitted: nothing while the warehouse has stock, and otherwise one of a few amounts spread like an exponential.
 */
final class DelayedDemand implements OnOrderDistribution {
    /** The four-point Gauss-Laguerre rule, which has mean 1 and variance 1. */
    private static final double[] NODES = {0.3225476896193923, 1.7457611011583467, 4.536620296921128, 9.395070912301133
    };

    private static final double[] WEIGHTS = {
        0.6031541043416336, 0.3574186924377997, 0.03888790851500538, 5.392947055613274e-4
    };

    /** A saving is the difference of two shortages, so it has fewer digits than a probability. */
    private static final double TIE = 1e-9;

    private final MomentFit own;
    private final @Nullable Lattice lattice;
    private final double chance;
    private final double[] owed = new double[NODES.length];

    /** Takes the probability that the warehouse is short, and the overall mean and variance of what it owes this retailer. */
    DelayedDemand(MomentFit own, @Nullable Lattice lattice, double chance, double mean, double variance) {
        this.own = own;
        this.lattice = lattice;
        this.chance = chance;
        if (chance > 0) {
            double meanIfShort = mean / chance;
            double sdIfShort = Math.sqrt(Math.max(0, (variance + mean * mean) / chance - meanIfShort * meanIfShort));
            Arrays.setAll(owed, k -> meanIfShort + sdIfShort * (NODES[k] - 1));
        }
    }

    @Override
    public double bestLevel(double shortageCost, double holdingCost) {
        double ratio = shortageCost / (shortageCost + holdingCost);
        double guess = own.bestLevel(shortageCost, holdingCost) + chance * owed[0];
        double stride = own.unit() * own.shape().sd() + chance * (owed[1] - owed[0]) + 1e-6 * Math.abs(guess) + 1e-12;
        if (lattice != null) {
            Lattice levels = lattice;
            DoubleUnaryOperator saving =
                    k -> (shortage(levels.toUnits(k)) - shortage(levels.toUnits(k + 1))) / levels.step();
            return levels.toUnits((double) Search.firstWhole(
                    k -> k >= 0 && saving.applyAsDouble((double) k) <= (1 - ratio) * (1 + TIE),
                    guess / levels.step(),
                    stride / levels.step()));
        }
        return Math.max(
                0, Search.crossing(level -> cdf(level) - ratio * (1 - Quantiles.TIE), guess, stride, 1e-6 * stride));
    }

    @Override
    public double cdf(double level) {
        return Math.min(1, average(own::cdf, level));
    }

    @Override
    public double excess(double level) {
        return average(own::excess, level);
    }

    @Override
    public double shortage(double level) {
        return average(own::shortage, level);
    }

    private double average(DoubleUnaryOperator atLevel, double level) {
        double ifShort = 0;
        for (int k = 0; k < owed.length; k++) {
            ifShort += WEIGHTS[k] * atLevel.applyAsDouble(level - owed[k]);
        }
        return (1 - chance) * atLevel.applyAsDouble(level) + chance * ifShort;
    }
}
