package dev.inventory.policies.rq;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item that is watched continuously and ordered in batches of one size, with backorders, over an unending horizon.
 *
 * @param demand units per period
 * @param holdingCost per unit on hand per period
 * @param shortageCost per unit backordered per period
 * @param serviceLevel in place of shortageCost: the share of time with no backorder
 * @param fillRate in place of shortageCost: the share of units served from stock
 * @param fixedCost per order
 * @param leadTime periods from order to delivery
 * @param orderQuantity a batch size to keep, so that only the reorder point is chosen
 * @param sensitivity batch sizes to price as well, each with its best reorder point
 * @param policy a policy to evaluate instead of optimizing
 */
public record RqProblem(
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

        @Input("a batch size to keep, so that only the reorder point is chosen") @Nullable
        Double orderQuantity,

        @Input(value = "batch sizes to price as well, each with its best reorder point", orElse = "[]")
        List<Double> sensitivity,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        RqPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public RqProblem {
        ServiceGoal.requireHoldingCost(holdingCost, policy != null && sensitivity.isEmpty());
        ServiceGoal.of(shortageCost, serviceLevel, fillRate, policy != null && sensitivity.isEmpty());
        Require.nonNegative("fixedCost", fixedCost);
        if (orderQuantity != null) {
            Require.positive("orderQuantity", orderQuantity);
        }
        if (orderQuantity != null && policy != null) {
            throw Require.refusal("orderQuantity", orderQuantity, "The policy has its own. Keep one of the two.");
        }
        sensitivity = List.copyOf(sensitivity);
        sensitivity.forEach(quantity -> Require.positive("sensitivity", quantity));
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
        private @Nullable Double orderQuantity;
        private List<Double> sensitivity = List.of();
        private @Nullable RqPolicy policy;

        private Builder() {}

        /** Sets {@link RqProblem#demand()}. */
        public Builder demand(Demand demand) {
            this.demand = demand;
            return this;
        }

        /** Sets {@link RqProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link RqProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link RqProblem#serviceLevel()}. */
        public Builder serviceLevel(double serviceLevel) {
            this.serviceLevel = serviceLevel;
            return this;
        }

        /** Sets {@link RqProblem#fillRate()}. */
        public Builder fillRate(double fillRate) {
            this.fillRate = fillRate;
            return this;
        }

        /** Sets {@link RqProblem#fixedCost()}. */
        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link RqProblem#leadTime()}. The default is 0. */
        public Builder leadTime(LeadTime leadTime) {
            this.leadTime = leadTime;
            return this;
        }

        /** Sets a lead time that is known for certain, in periods. */
        public Builder leadTime(double periods) {
            return leadTime(LeadTime.of(periods));
        }

        /** Sets {@link RqProblem#orderQuantity()}. */
        public Builder orderQuantity(double orderQuantity) {
            this.orderQuantity = orderQuantity;
            return this;
        }

        /** Sets {@link RqProblem#sensitivity()}. The default is []. */
        public Builder sensitivity(List<Double> sensitivity) {
            this.sensitivity = sensitivity;
            return this;
        }

        /** Sets {@link RqProblem#policy()}. */
        public Builder policy(RqPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public RqProblem build() {
            return new RqProblem(
                    Require.present("demand", demand),
                    Require.present("holdingCost", holdingCost),
                    shortageCost,
                    serviceLevel,
                    fillRate,
                    Require.present("fixedCost", fixedCost),
                    leadTime,
                    orderQuantity,
                    sensitivity,
                    policy);
        }
    }
}
