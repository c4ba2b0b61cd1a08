package dev.inventory.policies.lostsales;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.internal.ServiceGoal;
import dev.inventory.policies.markov.StockSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item that is reviewed each period and whose unmet demand is lost, over an unending horizon.
 *
 * @param demand units per period
 * @param leadTime whole periods from order to delivery
 * @param holdingCost per unit on hand per period
 * @param shortageCost per unit of demand lost
 * @param fixedCost per order
 * @param states states to give the order for: units on hand after this delivery, then those due in each coming period
 * @param policy a policy to evaluate instead of optimizing
 */
public record LostSalesProblem(
        @Input("units per period") Demand demand,

        @Input(value = "whole periods from order to delivery", orElse = "0")
        int leadTime,

        @Input("per unit on hand per period") double holdingCost,
        @Input("per unit of demand lost") double shortageCost,
        @Input(value = "per order", orElse = "0") double fixedCost,

        @Input(
                value =
                        "states to give the order for: units on hand after this delivery, then those due in each coming period",
                orElse = "[]")
        List<List<Double>> states,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        LostSalesPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public LostSalesProblem {
        StockSystem.requirePeriods("leadTime", leadTime, 0);
        boolean evaluating = policy != null && policy.rule() == LostSalesPolicy.Rule.BASE_STOCK;
        ServiceGoal.requireHoldingCost(holdingCost, evaluating);
        ServiceGoal.of(shortageCost, null, null, evaluating);
        Require.nonNegative("fixedCost", fixedCost);
        states = StockSystem.requireStates(
                states,
                Math.max(1, leadTime),
                "the units on hand, then those due in each period before a new order would arrive");
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Demand demand;
        private int leadTime = 0;
        private @Nullable Double holdingCost;
        private @Nullable Double shortageCost;
        private double fixedCost = 0;
        private List<List<Double>> states = List.of();
        private @Nullable LostSalesPolicy policy;

        private Builder() {}

        /** Sets {@link LostSalesProblem#demand()}. */
        public Builder demand(Demand demand) {
            this.demand = demand;
            return this;
        }

        /** Sets {@link LostSalesProblem#leadTime()}. The default is 0. */
        public Builder leadTime(int leadTime) {
            this.leadTime = leadTime;
            return this;
        }

        /** Sets {@link LostSalesProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link LostSalesProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link LostSalesProblem#fixedCost()}. The default is 0. */
        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link LostSalesProblem#states()}. */
        public Builder states(List<List<Double>> states) {
            this.states = states;
            return this;
        }

        /** Sets {@link LostSalesProblem#policy()}. */
        public Builder policy(LostSalesPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public LostSalesProblem build() {
            return new LostSalesProblem(
                    Require.present("demand", demand),
                    leadTime,
                    Require.present("holdingCost", holdingCost),
                    Require.present("shortageCost", shortageCost),
                    fixedCost,
                    states,
                    policy);
        }
    }
}
