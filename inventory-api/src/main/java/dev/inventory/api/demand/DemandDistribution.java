package dev.inventory.api.demand;

import dev.inventory.api.InvalidInputException;
import java.util.List;
import java.util.Optional;

/**
 * A named family of demand, such as {@code poisson}, found with {@link java.util.ServiceLoader}. Implementations are
 * stateless and have a public constructor without arguments.
 */
public interface DemandDistribution {
    /** Returns the {@code type} that names this family in a problem file: lower case, with dashes. */
    String name();

    /** Returns one sentence on the demand that this family suits. */
    String description();

    /** Returns the parameters that {@link #create} needs. */
    List<Parameter> parameters();

    /**
     * Creates demand from a value for each parameter.
     *
     * @throws InvalidInputException if a value is out of range
     */
    Demand create(Parameters parameters);

    /**
     * Returns the member of this family that best matches a mean above zero and a variance of zero or more. It is empty
     * if the family is not fitted to moments.
     */
    default Optional<Demand> fit(double mean, double variance) {
        return Optional.empty();
    }

    /**
     * Returns the member of this family that suits the demand seen in one or more periods, or empty if the family cannot
     * be fitted. By default it matches the observations' mean and {@linkplain Moments sample variance}.
     */
    default Optional<Demand> fit(double[] observations) {
        Moments moments = Moments.of(observations);
        return moments.mean() == 0 ? Optional.of(ProbabilityTable.certain(0)) : fit(moments.mean(), moments.variance());
    }
}
