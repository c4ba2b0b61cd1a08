package dev.inventory.policies;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;

/** The periods from placing an order until it can be sold. Orders are taken never to overtake each other. */
public sealed interface LeadTime {
    /** Returns a lead time that is known for certain. */
    static LeadTime of(double periods) {
        return new Fixed(periods);
    }

    /** Returns a random lead time of which only two moments are known, both in periods. */
    static LeadTime of(double mean, double sd) {
        return new TwoMoments(mean, sd);
    }

    /** Returns a random lead time with a discrete distribution of periods. */
    static LeadTime of(Demand periods) {
        return new Distributed(periods);
    }

    /** Returns the mean, in periods. */
    double mean();

    /**
     * A lead time that is known for certain.
     *
     * @param periods zero or more
     */
    record Fixed(double periods) implements LeadTime {
        /** Checks the value. */
        public Fixed {
            Require.nonNegative("leadTime", periods);
        }

        @Override
        public double mean() {
            return periods;
        }
    }

    /**
     * A random lead time L. Demand over it has mean μ E(L) and variance σ² E(L) + μ² Var(L), and its shape is
     * approximated.
     *
     * @param mean periods
     * @param sd periods
     */
    record TwoMoments(
            @Input("periods") double mean,
            @Input("standard deviation, in periods") double sd) implements LeadTime {
        /** Checks the values. */
        public TwoMoments {
            Require.nonNegative("mean", mean);
            if (Require.nonNegative("sd", sd) > 0 && mean == 0) {
                throw Require.refusal("sd", sd, "A lead time with a mean of zero cannot vary. Give an sd of 0.");
            }
        }
    }

    /**
     * A random lead time whose distribution is known. Demand over it is the exact mixture.
     *
     * @param periods the distribution, in whole periods
     */
    record Distributed(Demand periods) implements LeadTime {
        /** Checks the distribution. */
        public Distributed {
            if (!periods.isDiscrete() || periods.cdf(-1) > 0) {
                throw new InvalidInputException(
                        "leadTime",
                        "leadTime is " + periods + ". Give a distribution of whole periods, or only a mean and an sd.");
            }
        }

        @Override
        public double mean() {
            return periods.mean();
        }
    }
}
