package dev.inventory.policies.perishable;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.markov.StockSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item that expires, is reviewed each period and loses its unmet demand, over an unending horizon.
 *
 * @param demand units per period
 * @param shelfLife periods in which a delivery can be sold, counting the one it arrives in
 * @param leadTime whole periods from order to delivery
 * @param holdingCost per unit kept for the next period
 * @param shortageCost per unit of demand lost
 * @param wasteCost per unit that expires
 * @param unitCost per unit bought
 * @param issue which units are sold first: the oldest, or the newest
 * @param maxOrder the most units in one order
 * @param states states to give the order for: units on hand by age, oldest first, then those due in each coming period
 * @param policy a policy to evaluate instead of optimizing
 */
public record PerishableProblem(
        @Input("units per period") Demand demand,

        @Input("periods in which a delivery can be sold, counting the one it arrives in")
        int shelfLife,

        @Input(value = "whole periods from order to delivery", orElse = "0")
        int leadTime,

        @Input("per unit kept for the next period") double holdingCost,
        @Input("per unit of demand lost") double shortageCost,

        @Input(value = "per unit that expires", orElse = "0")
        double wasteCost,

        @Input(value = "per unit bought", orElse = "0") double unitCost,

        @Input(value = "which units are sold first: the oldest, or the newest", orElse = "\"fifo\"")
        Issue issue,

        @Input("the most units in one order") @Nullable Double maxOrder,

        @Input(
                value =
                        "states to give the order for: units on hand by age, oldest first, then those due in each coming period",
                orElse = "[]")
        List<List<Double>> states,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        PerishablePolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public PerishableProblem {
        StockSystem.requirePeriods("shelfLife", shelfLife, 1);
        StockSystem.requirePeriods("leadTime", leadTime, 0);
        Require.nonNegative("holdingCost", holdingCost);
        Require.nonNegative("shortageCost", shortageCost);
        Require.nonNegative("wasteCost", wasteCost);
        Require.nonNegative("unitCost", unitCost);
        boolean evaluating = policy != null && policy.rule() == PerishablePolicy.Rule.BASE_STOCK;
        if (maxOrder != null) {
            Require.nonNegative("maxOrder", maxOrder);
        } else if (!evaluating && unitCost + wasteCost + holdingCost * (shelfLife - 1) == 0) {
            throw Require.refusal(
                    "wasteCost",
                    0,
                    "If a unit that is never sold costs nothing, no amount is too much. Give a cost above zero, or a maxOrder.");
        }
        states = StockSystem.requireStates(
                states,
                shelfLife + leadTime - 1,
                "the units on hand by age, oldest first, then those due in each period before a new order would arrive");
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Demand demand;
        private @Nullable Integer shelfLife;
        private int leadTime = 0;
        private @Nullable Double holdingCost;
        private @Nullable Double shortageCost;
        private double wasteCost = 0;
        private double unitCost = 0;
        private Issue issue = Issue.FIFO;
        private @Nullable Double maxOrder;
        private List<List<Double>> states = List.of();
        private @Nullable PerishablePolicy policy;

        private Builder() {}

        /** Sets {@link PerishableProblem#demand()}. */
        public Builder demand(Demand demand) {
            this.demand = demand;
            return this;
        }

        /** Sets {@link PerishableProblem#shelfLife()}. */
        public Builder shelfLife(int shelfLife) {
            this.shelfLife = shelfLife;
            return this;
        }

        /** Sets {@link PerishableProblem#leadTime()}. The default is 0. */
        public Builder leadTime(int leadTime) {
            this.leadTime = leadTime;
            return this;
        }

        /** Sets {@link PerishableProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link PerishableProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link PerishableProblem#wasteCost()}. The default is 0. */
        public Builder wasteCost(double wasteCost) {
            this.wasteCost = wasteCost;
            return this;
        }

        /** Sets {@link PerishableProblem#unitCost()}. The default is 0. */
        public Builder unitCost(double unitCost) {
            this.unitCost = unitCost;
            return this;
        }

        /** Sets {@link PerishableProblem#issue()}. The default is fifo. */
        public Builder issue(Issue issue) {
            this.issue = issue;
            return this;
        }

        /** Sets {@link PerishableProblem#maxOrder()}. */
        public Builder maxOrder(double maxOrder) {
            this.maxOrder = maxOrder;
            return this;
        }

        /** Sets {@link PerishableProblem#states()}. */
        public Builder states(List<List<Double>> states) {
            this.states = states;
            return this;
        }

        /** Sets {@link PerishableProblem#policy()}. */
        public Builder policy(PerishablePolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public PerishableProblem build() {
            return new PerishableProblem(
                    Require.present("demand", demand),
                    Require.present("shelfLife", shelfLife),
                    leadTime,
                    Require.present("holdingCost", holdingCost),
                    Require.present("shortageCost", shortageCost),
                    wasteCost,
                    unitCost,
                    issue,
                    maxOrder,
                    states,
                    policy);
        }
    }
}
