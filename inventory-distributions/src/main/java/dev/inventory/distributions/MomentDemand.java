package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.ContinuousDemand;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.text.internal.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Continuous demand that is given by its mean and standard deviation, and whose family has a member for any two. */
abstract class MomentDemand extends ContinuousDemand {
    static final List<Parameter> PARAMETERS = List.of(
            Parameter.number("mean", "units per period"),
            Parameter.number("sd", "standard deviation of the units per period"));

    final double mean;
    final double sd;

    MomentDemand(double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
    }

    /** Returns the family that this demand belongs to. */
    abstract DemandDistribution family();

    @Override
    public final double mean() {
        return mean;
    }

    @Override
    public final double variance() {
        return sd * sd;
    }

    @Override
    public final double sd() {
        return sd;
    }

    @Override
    public final Optional<Demand> withMoments(double mean, double variance) {
        return mean == 0 ? Optional.of(Constant.of(0)) : family().fit(mean, variance);
    }

    @Override
    public final String toString() {
        return family().name() + "(mean " + Words.number(mean) + ", sd " + Words.number(sd, 12) + ")";
    }

    /** Equal demands let a solver share its work between them. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof MomentDemand demand
                && demand.getClass() == getClass()
                && Double.compare(demand.mean, mean) == 0
                && Double.compare(demand.sd, sd) == 0;
    }

    @Override
    public final int hashCode() {
        return 31 * Double.hashCode(mean) + Double.hashCode(sd);
    }

    /** Returns the member of this family with the moments of the total over the given periods. */
    final Demand scaledTo(double periods) {
        return withMoments(mean * Require.nonNegative("periods", periods), variance() * periods)
                .orElseThrow();
    }
}
