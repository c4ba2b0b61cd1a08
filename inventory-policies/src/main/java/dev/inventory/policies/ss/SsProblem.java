package dev.inventory.policies.ss;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.internal.ServiceGoal;
import org.jspecify.annotations.Nullable;

/**
 * An item that is reviewed periodically, with backorders and a fixed cost per order, over an unending horizon.
 *
 * @param demand units per period
 * @param holdingCost per unit on hand per period
 * @param shortageCost per unit backordered per period
 * @param serviceLevel in place of shortageCost: the share of time with no backorder
 * @param fillRate in place of shortageCost: the share of units served from stock
 * @param fixedCost per order
 * @param leadTime periods from order to delivery
 * @param policy a policy to evaluate instead of optimizing
 * @param reviewPeriod whole periods between reviews
 */
public record SsProblem(
        @Input("units per period") Demand demand,
        @Input("per unit on hand per period") double holdingCost,
        @Input("per unit backordered per period") @Nullable Double shortageCost,

        @Input("in place of shortageCost: the share of time with no backorder") @Nullable
        Double serviceLevel,

        @Input("in place of shortageCost: the share of units served from stock") @Nullable
        Double fillRate,

        @Input("per order") double fixedCost,

        @Input(value = "periods from order to delivery", orElse = "0")
        LeadTime leadTime,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        SsPolicy policy,

        @Input(value = "whole periods between reviews", orElse = "1")
        int reviewPeriod) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public SsProblem {
        ServiceGoal.requireHoldingCost(holdingCost, policy != null);
        ServiceGoal.of(shortageCost, serviceLevel, fillRate, policy != null);
        Require.nonNegative("fixedCost", fixedCost);
        ServiceGoal.requireReviewPeriod(reviewPeriod);
    }

    /** Creates a problem that is reviewed in every period. */
    public SsProblem(
            Demand demand,
            double holdingCost,
            @Nullable Double shortageCost,
            @Nullable Double serviceLevel,
            @Nullable Double fillRate,
            double fixedCost,
            LeadTime leadTime,
            @Nullable SsPolicy policy) {
        this(demand, holdingCost, shortageCost, serviceLevel, fillRate, fixedCost, leadTime, policy, 1);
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
        private @Nullable Double serviceLevel;
        private @Nullable Double fillRate;
        private @Nullable Double fixedCost;
        private LeadTime leadTime = LeadTime.of(0);
        private @Nullable SsPolicy policy;

        private int reviewPeriod = 1;

        private Builder() {}

        /** Sets {@link SsProblem#demand()}. */
        public Builder demand(Demand demand) {
            this.demand = demand;
            return this;
        }

        /** Sets {@link SsProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link SsProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link SsProblem#serviceLevel()}. */
        public Builder serviceLevel(double serviceLevel) {
            this.serviceLevel = serviceLevel;
            return this;
        }

        /** Sets {@link SsProblem#fillRate()}. */
        public Builder fillRate(double fillRate) {
            this.fillRate = fillRate;
            return this;
        }

        /** Sets {@link SsProblem#fixedCost()}. */
        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link SsProblem#leadTime()}. The default is 0. */
        public Builder leadTime(LeadTime leadTime) {
            this.leadTime = leadTime;
            return this;
        }

        /** Sets a lead time that is known for certain, in periods. */
        public Builder leadTime(double periods) {
            return leadTime(LeadTime.of(periods));
        }

        /** Sets {@link SsProblem#policy()}. */
        public Builder policy(SsPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Sets {@link SsProblem#reviewPeriod()}. The default is 1. */
        public Builder reviewPeriod(int reviewPeriod) {
            this.reviewPeriod = reviewPeriod;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public SsProblem build() {
            return new SsProblem(
                    Require.present("demand", demand),
                    Require.present("holdingCost", holdingCost),
                    shortageCost,
                    serviceLevel,
                    fillRate,
                    Require.present("fixedCost", fixedCost),
                    leadTime,
                    policy,
                    reviewPeriod);
        }
    }
}
