package dev.inventory.policies.disruptions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.basestock.BaseStockPolicy;
import dev.inventory.policies.internal.ServiceGoal;
import org.jspecify.annotations.Nullable;

/**
 * An item that is reviewed each period, with backorders, whose supplier takes no order in the periods when it is down.
 *
 * @param demand units per period
 * @param holdingCost per unit on hand per period
 * @param shortageCost per unit backordered per period
 * @param disruptionProbability that a supplier who is up is down next period
 * @param recoveryProbability that a supplier who is down is up next period
 * @param leadTime whole periods from order to delivery
 * @param policy a policy to evaluate instead of optimizing
 */
public record BaseStockDisruptionsProblem(
        @Input("units per period") Demand demand,
        @Input("per unit on hand per period") double holdingCost,
        @Input("per unit backordered per period") double shortageCost,

        @Input("that a supplier who is up is down next period")
        double disruptionProbability,

        @Input("that a supplier who is down is up next period")
        double recoveryProbability,

        @Input(value = "whole periods from order to delivery", orElse = "0")
        int leadTime,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        BaseStockPolicy policy) {
    /** Demand is summed over about 30 / recoveryProbability lengths of a disruption. */
    private static final double LEAST_RECOVERY = 0.01;

    private static final int LONGEST_LEAD_TIME = 10_000;

    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public BaseStockDisruptionsProblem {
        ServiceGoal.requireHoldingCost(holdingCost, policy != null);
        ServiceGoal.of(shortageCost, null, null, policy != null);
        Require.probability("disruptionProbability", disruptionProbability);
        if (Require.probability("recoveryProbability", recoveryProbability) < LEAST_RECOVERY) {
            throw Require.refusal(
                    "recoveryProbability",
                    recoveryProbability,
                    "The limit is " + LEAST_RECOVERY + ". Use longer periods, or the model eoq-disruptions.");
        }
        if (Require.nonNegative("leadTime", leadTime) > LONGEST_LEAD_TIME) {
            throw Require.refusal("leadTime", leadTime, "The limit is " + LONGEST_LEAD_TIME + ". Use longer periods.");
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
        private @Nullable Double disruptionProbability;
        private @Nullable Double recoveryProbability;
        private int leadTime = 0;
        private @Nullable BaseStockPolicy policy;

        private Builder() {}

        /** Sets {@link BaseStockDisruptionsProblem#demand()}. */
        public Builder demand(Demand demand) {
            this.demand = demand;
            return this;
        }

        /** Sets {@link BaseStockDisruptionsProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link BaseStockDisruptionsProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link BaseStockDisruptionsProblem#disruptionProbability()}. */
        public Builder disruptionProbability(double disruptionProbability) {
            this.disruptionProbability = disruptionProbability;
            return this;
        }

        /** Sets {@link BaseStockDisruptionsProblem#recoveryProbability()}. */
        public Builder recoveryProbability(double recoveryProbability) {
            this.recoveryProbability = recoveryProbability;
            return this;
        }

        /** Sets {@link BaseStockDisruptionsProblem#leadTime()}. The default is 0. */
        public Builder leadTime(int leadTime) {
            this.leadTime = leadTime;
            return this;
        }

        /** Sets {@link BaseStockDisruptionsProblem#policy()}. */
        public Builder policy(BaseStockPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public BaseStockDisruptionsProblem build() {
            return new BaseStockDisruptionsProblem(
                    Require.present("demand", demand),
                    Require.present("holdingCost", holdingCost),
                    Require.present("shortageCost", shortageCost),
                    Require.present("disruptionProbability", disruptionProbability),
                    Require.present("recoveryProbability", recoveryProbability),
                    leadTime,
                    policy);
        }
    }
}
