package dev.inventory.policies.randomyield;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.internal.ServiceGoal;
import dev.inventory.policies.newsvendor.NewsvendorPolicy;
import org.jspecify.annotations.Nullable;

/**
 * One order for one selling period, of which a random part is usable. Yield and demand are independent.
 *
 * @param demand units in the period
 * @param holdingCost per usable unit left over
 * @param shortageCost per unit short
 * @param unitCost per unit ordered, usable or not
 * @param yieldShare the distribution of the share of an order that is usable
 * @param yieldLoss in place of yieldShare: the distribution of the units lost from an order
 * @param policy a policy to evaluate instead of optimizing
 */
public record NewsvendorYieldProblem(
        @Input("units in the period") Demand demand,
        @Input("per usable unit left over") double holdingCost,
        @Input("per unit short") double shortageCost,

        @Input(value = "per unit ordered, usable or not", orElse = "0")
        double unitCost,

        @Input("the distribution of the share of an order that is usable") @Nullable
        Demand yieldShare,

        @Input("in place of yieldShare: the distribution of the units lost from an order") @Nullable
        Demand yieldLoss,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        NewsvendorPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public NewsvendorYieldProblem {
        ServiceGoal.requireHoldingCost(holdingCost, Require.nonNegative("unitCost", unitCost) > 0 || policy != null);
        Require.nonNegative("shortageCost", shortageCost);
        YieldLaw.of(yieldShare, yieldLoss);
        if (policy != null) {
            Require.nonNegative("policy.orderQuantity", policy.orderQuantity());
        }
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Demand demand;
        private @Nullable Double holdingCost;
        private @Nullable Double shortageCost;
        private double unitCost = 0;
        private @Nullable Demand yieldShare;
        private @Nullable Demand yieldLoss;
        private @Nullable NewsvendorPolicy policy;

        private Builder() {}

        /** Sets {@link NewsvendorYieldProblem#demand()}. */
        public Builder demand(Demand demand) {
            this.demand = demand;
            return this;
        }

        /** Sets {@link NewsvendorYieldProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link NewsvendorYieldProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link NewsvendorYieldProblem#unitCost()}. The default is 0. */
        public Builder unitCost(double unitCost) {
            this.unitCost = unitCost;
            return this;
        }

        /** Sets {@link NewsvendorYieldProblem#yieldShare()}. */
        public Builder yieldShare(Demand yieldShare) {
            this.yieldShare = yieldShare;
            return this;
        }

        /** Sets {@link NewsvendorYieldProblem#yieldLoss()}. */
        public Builder yieldLoss(Demand yieldLoss) {
            this.yieldLoss = yieldLoss;
            return this;
        }

        /** Sets {@link NewsvendorYieldProblem#policy()}. */
        public Builder policy(NewsvendorPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public NewsvendorYieldProblem build() {
            return new NewsvendorYieldProblem(
                    Require.present("demand", demand),
                    Require.present("holdingCost", holdingCost),
                    Require.present("shortageCost", shortageCost),
                    unitCost,
                    yieldShare,
                    yieldLoss,
                    policy);
        }
    }
}
