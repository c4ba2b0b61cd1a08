package dev.inventory.api.demand.internal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Search;
import java.util.function.DoublePredicate;

/** Quantiles by search, always in the nearer tail, where the probabilities keep their digits. */
public final class Quantiles {
    /** Discrete probabilities this close count as equal, so that 0.1 + 0.7 reaches 0.8. */
    public static final double TIE = 1e-12;

    private Quantiles() {}

    /** Returns the smallest x with P(D ≤ x) ≥ below, given both that probability and its complement. */
    public static double search(Demand demand, double below, double above, double guess, double stride) {
        double tie = demand.isDiscrete() ? TIE : 0;
        DoublePredicate reached =
                below <= 0.5 ? x -> demand.cdf(x) >= below * (1 - tie) : x -> demand.survival(x) <= above * (1 + tie);
        return demand.isDiscrete()
                ? (double) Search.firstWhole(k -> reached.test((double) k), guess, stride)
                : Search.firstReal(reached, guess, stride);
    }

    /** Returns the smallest x with P(D ≤ x) ≥ below / (below + above), for weights above zero. */
    public static double ofOdds(Demand demand, double below, double above) {
        return below <= above
                ? demand.quantile(below / (below + above))
                : demand.upperQuantile(above / (below + above));
    }
}
