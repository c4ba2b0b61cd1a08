package dev.inventory.policies.newsvendor;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.internal.ServiceGoal;
import org.jspecify.annotations.Nullable;

/**
 * One order before one selling period. Give the two costs, or a price and a unit cost. In the price form the overage
 * cost is h = unitCost − salvageValue and the underage cost is p = price − unitCost + goodwillCost.
 *
 * @param demand units in the selling period
 * @param holdingCost cost form: per unit left over
 * @param shortageCost cost form: per unit short
 * @param unitCost price form: paid per unit ordered
 * @param price price form: received per unit sold
 * @param salvageValue price form: received per unit left over, negative for disposal
 * @param goodwillCost price form: lost per unit short, beyond the margin
 * @param salvageDemand price form: units that can be sold at the salvage value, if limited
 * @param policy a policy to evaluate instead of optimizing
 */
public record NewsvendorProblem(
        @Input("units in the selling period") Demand demand,
        @Input("cost form: per unit left over") @Nullable Double holdingCost,
        @Input("cost form: per unit short") @Nullable Double shortageCost,

        @Input("price form: paid per unit ordered") @Nullable
        Double unitCost,

        @Input("price form: received per unit sold") @Nullable
        Double price,

        @Input(value = "price form: received per unit left over, negative for disposal", orElse = "0")
        double salvageValue,

        @Input(value = "price form: lost per unit short, beyond the margin", orElse = "0")
        double goodwillCost,

        @Input("price form: units that can be sold at the salvage value, if limited") @Nullable
        Demand salvageDemand,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        NewsvendorPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public NewsvendorProblem {
        if (price == null && unitCost == null && salvageValue == 0 && goodwillCost == 0 && salvageDemand == null) {
            ServiceGoal.requireHoldingCost(Require.present("holdingCost", holdingCost), policy != null);
            Require.nonNegative("shortageCost", Require.present("shortageCost", shortageCost));
        } else if (holdingCost != null || shortageCost != null) {
            throw new InvalidInputException(
                    holdingCost != null ? "holdingCost" : "shortageCost",
                    "The cost form and the price form are mixed. Give holdingCost and shortageCost, or else unitCost and price.");
        } else {
            double paid = Require.nonNegative("unitCost", Require.present("unitCost", unitCost));
            double worth = Require.nonNegative("price", Require.present("price", price))
                    + Require.nonNegative("goodwillCost", goodwillCost);
            checkSalvage(
                    Require.finite("salvageValue", salvageValue), paid, worth, salvageDemand != null, policy != null);
        }
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    private static void checkSalvage(
            double value, double unitCost, double saleWorth, boolean limited, boolean evaluating) {
        if (limited && (value < 0 || value > saleWorth)) {
            throw Require.refusal(
                    "salvageValue", value, "With a salvageDemand, give a value from zero up to the price.");
        }
        if (limited && unitCost == 0 && !evaluating) {
            throw Require.refusal("unitCost", 0, "If units are free, no order is too large. Give a cost above zero.");
        }
        if (!limited && value >= unitCost && !evaluating) {
            throw Require.refusal(
                    "salvageValue",
                    value,
                    "If leftovers repay their cost, no order is too large. Give less than unitCost, or a salvageDemand.");
        }
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Demand demand;
        private @Nullable Double holdingCost;
        private @Nullable Double shortageCost;
        private @Nullable Double unitCost;
        private @Nullable Double price;
        private double salvageValue;
        private double goodwillCost;
        private @Nullable Demand salvageDemand;
        private @Nullable NewsvendorPolicy policy;

        private Builder() {}

        /** Sets {@link NewsvendorProblem#demand()}. */
        public Builder demand(Demand demand) {
            this.demand = demand;
            return this;
        }

        /** Sets {@link NewsvendorProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link NewsvendorProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link NewsvendorProblem#unitCost()}. */
        public Builder unitCost(double unitCost) {
            this.unitCost = unitCost;
            return this;
        }

        /** Sets {@link NewsvendorProblem#price()}. */
        public Builder price(double price) {
            this.price = price;
            return this;
        }

        /** Sets {@link NewsvendorProblem#salvageValue()}. The default is 0. */
        public Builder salvageValue(double salvageValue) {
            this.salvageValue = salvageValue;
            return this;
        }

        /** Sets {@link NewsvendorProblem#goodwillCost()}. The default is 0. */
        public Builder goodwillCost(double goodwillCost) {
            this.goodwillCost = goodwillCost;
            return this;
        }

        /** Sets {@link NewsvendorProblem#salvageDemand()}. */
        public Builder salvageDemand(Demand salvageDemand) {
            this.salvageDemand = salvageDemand;
            return this;
        }

        /** Sets {@link NewsvendorProblem#policy()}. */
        public Builder policy(NewsvendorPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public NewsvendorProblem build() {
            return new NewsvendorProblem(
                    Require.present("demand", demand),
                    holdingCost,
                    shortageCost,
                    unitCost,
                    price,
                    salvageValue,
                    goodwillCost,
                    salvageDemand,
                    policy);
        }
    }
}
