package dev.inventory.policies.lotsizing;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.finitehorizon.PerPeriod;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item whose demand is known for each period and must be met on time, starting with no stock.
 *
 * @param demands units in each period
 * @param fixedCost per order
 * @param holdingCost per unit on hand at the end of a period
 * @param unitCost per unit bought
 * @param policy a policy to evaluate instead of optimizing
 */
public record LotSizingProblem(
        @Input("units in each period") List<Double> demands,
        @Input("per order") PerPeriod fixedCost,
        @Input("per unit on hand at the end of a period") PerPeriod holdingCost,
        @Input(value = "per unit bought", orElse = "0") PerPeriod unitCost,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        LotSizingPolicy policy) {
    /** The recursion takes the square of this in steps, which is under a second. */
    private static final int MOST_PERIODS = 20_000;

    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public LotSizingProblem {
        demands = List.copyOf(demands);
        int periods = demands.size();
        if (periods == 0 || periods > MOST_PERIODS) {
            throw new InvalidInputException(
                    "demands",
                    "demands has " + periods + " periods. Give 1 to " + MOST_PERIODS
                            + ": join periods, or use the model eoq if demand is steady.");
        }
        requireEach("demands", demands, periods);
        requireCosts("fixedCost", fixedCost, periods);
        requireCosts("holdingCost", holdingCost, periods);
        requireCosts("unitCost", unitCost, periods);
        if (policy != null) {
            requireEach("policy.orderQuantities", policy.orderQuantities(), periods);
        }
    }

    private static void requireCosts(String field, PerPeriod costs, int periods) {
        if (costs instanceof PerPeriod.Each each) {
            requireEach(field, each.values(), periods);
        } else {
            Require.nonNegative(field, costs.at(0));
        }
    }

    private static void requireEach(String field, List<Double> values, int periods) {
        if (values.size() != periods) {
            throw new InvalidInputException(
                    field,
                    field + " has " + values.size() + " values. Give one for each of the " + periods + " periods.");
        }
        for (int t = 0; t < periods; t++) {
            Require.nonNegative(field + "[" + t + "]", values.get(t));
        }
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable List<Double> demands;
        private @Nullable PerPeriod fixedCost;
        private @Nullable PerPeriod holdingCost;
        private PerPeriod unitCost = PerPeriod.of(0);
        private @Nullable LotSizingPolicy policy;

        private Builder() {}

        /** Sets {@link LotSizingProblem#demands()}. */
        public Builder demands(double... demands) {
            this.demands = Arrays.stream(demands).boxed().toList();
            return this;
        }

        /** Sets {@link LotSizingProblem#fixedCost()}. */
        public Builder fixedCost(double... fixedCost) {
            this.fixedCost = PerPeriod.of(fixedCost);
            return this;
        }

        /** Sets {@link LotSizingProblem#holdingCost()}. */
        public Builder holdingCost(double... holdingCost) {
            this.holdingCost = PerPeriod.of(holdingCost);
            return this;
        }

        /** Sets {@link LotSizingProblem#unitCost()}. The default is 0. */
        public Builder unitCost(double... unitCost) {
            this.unitCost = PerPeriod.of(unitCost);
            return this;
        }

        /** Sets {@link LotSizingProblem#policy()}. */
        public Builder policy(LotSizingPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public LotSizingProblem build() {
            return new LotSizingProblem(
                    Require.present("demands", demands),
                    Require.present("fixedCost", fixedCost),
                    Require.present("holdingCost", holdingCost),
                    unitCost,
                    policy);
        }
    }
}
