package dev.inventory.policies.randomyield;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.eoq.EoqPolicy;
import dev.inventory.policies.internal.ServiceGoal;
import org.jspecify.annotations.Nullable;

/**
 * An item with steady demand, whose orders arrive at once but only partly usable.
 *
 * @param demandRate units per period
 * @param holdingCost per unit on hand per period
 * @param fixedCost per order
 * @param yieldShare the distribution of the share of an order that is usable
 * @param yieldLoss in place of yieldShare: the distribution of the units lost from an order
 * @param policy a policy to evaluate instead of optimizing
 */
public record EoqYieldProblem(
        @Input("units per period") double demandRate,
        @Input("per unit on hand per period") double holdingCost,
        @Input("per order") double fixedCost,

        @Input("the distribution of the share of an order that is usable") @Nullable
        Demand yieldShare,

        @Input("in place of yieldShare: the distribution of the units lost from an order") @Nullable
        Demand yieldLoss,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        EoqPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public EoqYieldProblem {
        Require.positive("demandRate", demandRate);
        ServiceGoal.requireHoldingCost(holdingCost, policy != null);
        Require.positive("fixedCost", fixedCost);
        YieldLaw law = YieldLaw.of(yieldShare, yieldLoss);
        if (policy != null && law.mean(policy.orderQuantity()) == 0) {
            throw Require.refusal(
                    "policy.orderQuantity",
                    policy.orderQuantity(),
                    "None of it would be usable. Give a larger quantity.");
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
        private @Nullable Demand yieldShare;
        private @Nullable Demand yieldLoss;
        private @Nullable EoqPolicy policy;

        private Builder() {}

        /** Sets {@link EoqYieldProblem#demandRate()}. */
        public Builder demandRate(double demandRate) {
            this.demandRate = demandRate;
            return this;
        }

        /** Sets {@link EoqYieldProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link EoqYieldProblem#fixedCost()}. */
        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link EoqYieldProblem#yieldShare()}. */
        public Builder yieldShare(Demand yieldShare) {
            this.yieldShare = yieldShare;
            return this;
        }

        /** Sets {@link EoqYieldProblem#yieldLoss()}. */
        public Builder yieldLoss(Demand yieldLoss) {
            this.yieldLoss = yieldLoss;
            return this;
        }

        /** Sets {@link EoqYieldProblem#policy()}. */
        public Builder policy(EoqPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public EoqYieldProblem build() {
            return new EoqYieldProblem(
                    Require.present("demandRate", demandRate),
                    Require.present("holdingCost", holdingCost),
                    Require.present("fixedCost", fixedCost),
                    yieldShare,
                    yieldLoss,
                    policy);
        }
    }
}
