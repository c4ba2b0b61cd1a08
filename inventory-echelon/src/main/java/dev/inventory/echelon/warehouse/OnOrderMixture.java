package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Units on order as a mixture: the retailer's own lead-time demand while the warehouse has stock, and more while it is
 * short. One distribution fitted to both cases would miss the long tail that rare shortages give.
 */
final class OnOrderMixture implements OnOrderDistribution {
    /** The four-point Gauss-Laguerre rule, which has mean 1 and variance 1. */
    private static final double[] NODES = {0.3225476896193923, 1.7457611011583467, 4.536620296921128, 9.395070912301133
    };

    private static final double[] WEIGHTS = {
        0.6031541043416336, 0.3574186924377997, 0.03888790851500538, 5.392947055613274e-4
    };

    /** A saving is the difference of two shortages, so it has fewer digits than a probability. */
    private static final double TIE = 1e-9;

    private record Part(double weight, MomentFit fit) {}

    private final List<Part> parts = new ArrayList<>();
    private final @Nullable Lattice lattice;

    /** Takes the probability that the warehouse is short, and the overall mean and variance of what it owes this retailer. */
    OnOrderMixture(MomentFit.Family family, @Nullable Lattice lattice, double chance, double mean, double variance) {
        this.lattice = lattice;
        MomentFit own = family.own();
        parts.add(new Part(1 - chance, own));
        if (chance <= 0) {
            return;
        }
        double meanIfShort = mean / chance;
        double varianceIfShort = Math.max(0, (variance + mean * mean) / chance - meanIfShort * meanIfShort);
        if (family.isSmooth()) {
            parts.add(new Part(chance, family.fit(own.mean() + meanIfShort, own.variance() + varianceIfShort)));
            return;
        }
        // Bounded or lumpy demand keeps its own shape, shifted by amounts that are spread like an exponential.
        for (int k = 0; k < NODES.length; k++) {
            double owed = meanIfShort + Math.sqrt(varianceIfShort) * (NODES[k] - 1);
            parts.add(new Part(chance * WEIGHTS[k], new MomentFit(own.shape(), own.origin() + owed, own.unit())));
        }
    }

    @Override
    public double bestLevel(double shortageCost, double holdingCost) {
        double ratio = shortageCost / (shortageCost + holdingCost);
        double mean = average(MomentFit::mean);
        double sd = Math.sqrt(average(fit -> fit.variance() + Math.pow(fit.mean() - mean, 2)));
        double stride = sd + 1e-6 * Math.abs(mean) + 1e-12;
        if (lattice != null) {
            Lattice levels = lattice;
            DoubleUnaryOperator saving =
                    k -> (shortage(levels.toUnits(k)) - shortage(levels.toUnits(k + 1))) / levels.step();
            return levels.toUnits((double) Search.firstWhole(
                    k -> k >= 0 && saving.applyAsDouble((double) k) <= (1 - ratio) * (1 + TIE),
                    (mean + sd) / levels.step(),
                    stride / levels.step()));
        }
        DoubleUnaryOperator beyondRatio = level -> cdf(level) - ratio * (1 - Quantiles.TIE);
        return beyondRatio.applyAsDouble(0) >= 0
                ? 0
                : Math.max(0, Search.crossing(beyondRatio, mean + sd, stride, 1e-6 * stride));
    }

    @Override
    public double cdf(double level) {
        return Math.min(1, average(fit -> fit.cdf(level)));
    }

    @Override
    public double excess(double level) {
        return average(fit -> fit.excess(level));
    }

    @Override
    public double shortage(double level) {
        return average(fit -> fit.shortage(level));
    }

    private double average(ToDoubleFunction<MomentFit> figure) {
        double sum = 0;
        for (Part part : parts) {
            sum += part.weight() * figure.applyAsDouble(part.fit());
        }
        return sum;
    }
}
