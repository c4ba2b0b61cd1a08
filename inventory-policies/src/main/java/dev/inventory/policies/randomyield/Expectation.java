package dev.inventory.policies.randomyield;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.demand.internal.Quadrature;
import dev.inventory.api.demand.internal.Quantiles;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Averages a function over a distribution: by a sum if its values can be listed, and otherwise by quadrature. */
final class Expectation {
    /** The log-odds at which quadrature stops, leaving out about 1e-15 at each end. */
    private static final double LOG_ODDS = 35;

    private final Demand variable;
    private final @Nullable PointMasses masses;

    Expectation(Demand variable) {
        this.variable = variable;
        masses = PointMasses.of(variable).orElse(null);
    }

    boolean isSum() {
        return masses != null;
    }

    double of(DoubleUnaryOperator f) {
        PointMasses listed = masses;
        if (listed != null) {
            return IntStream.range(0, listed.size())
                    .mapToDouble(i -> listed.probability(i) * f.applyAsDouble(listed.value(i)))
                    .sum();
        }
        // In log-odds both tails are smooth and fade quickly.
        return Quadrature.integrate(
                logOdds -> {
                    double odds = Math.exp(logOdds);
                    return f.applyAsDouble(Quantiles.ofOdds(variable, odds, 1)) * odds / ((1 + odds) * (1 + odds));
                },
                -LOG_ODDS,
                LOG_ODDS);
    }
}
