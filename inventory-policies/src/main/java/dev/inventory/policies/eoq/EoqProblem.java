package dev.inventory.policies.eoq;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.internal.ServiceGoal;
import org.jspecify.annotations.Nullable;

/**
 * An item with steady, certain demand and a fixed cost per order.
 *
 * @param demandRate units per period
 * @param holdingCost per unit on hand per period
 * @param fixedCost per order
 * @param shortageCost per unit backordered per period; no backorders if left out
 * @param policy a policy to evaluate instead of optimizing
 */
public record EoqProblem(
        @Input("units per period") double demandRate,
        @Input("per unit on hand per period") double holdingCost,
        @Input("per order") double fixedCost,

        @Input("per unit backordered per period; no backorders if left out") @Nullable
        Double shortageCost,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        EoqPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public EoqProblem {
        Require.nonNegative("demandRate", demandRate);
        ServiceGoal.requireHoldingCost(holdingCost, policy != null);
        Require.nonNegative("fixedCost", fixedCost);
        if (shortageCost != null) {
            ServiceGoal.of(shortageCost, null, null, false);
        }
        if (policy != null && policy.orderQuantity() == 0 && fixedCost > 0 && demandRate > 0) {
            throw Require.refusal("policy.orderQuantity", 0, "With a fixed cost, give a quantity above zero.");
        }
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Double demandRate;
        private @Nullable Double holdingCost;
        private @Nullable Double fixedCost;
        private @Nullable Double shortageCost;
        private @Nullable EoqPolicy policy;

        private Builder() {}

        /** Sets {@link EoqProblem#demandRate()}. */
        public Builder demandRate(double demandRate) {
            this.demandRate = demandRate;
            return this;
        }

        /** Sets {@link EoqProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link EoqProblem#fixedCost()}. */
        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link EoqProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link EoqProblem#policy()}. */
        public Builder policy(EoqPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public EoqProblem build() {
            return new EoqProblem(
                    Require.present("demandRate", demandRate),
                    Require.present("holdingCost", holdingCost),
                    Require.present("fixedCost", fixedCost),
                    shortageCost,
                    policy);
        }
    }
}
