package dev.inventory.policies.finitehorizon;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item with backorders over T periods whose demand and costs may differ. With a lead time L there are T − L ordering
 * periods. The order of period t decides the stock at the end of period t + L, so it is charged for that stock, at period
 * t's rates and discount. A list of costs has a value for each period, or for each ordering period.
 *
 * @param demands units in each period, independent of each other
 * @param holdingCost per unit on hand per period
 * @param shortageCost per unit backordered per period
 * @param unitCost per unit ordered
 * @param fixedCost per order
 * @param discountFactor what money a period later is worth now
 * @param leadTime whole periods from order to delivery
 * @param initialInventory the opening position: on hand and on order, less backorders
 * @param terminal charged on the position after the last ordering period
 * @param policy a policy to evaluate instead of optimizing
 * @param maxOrder the most units in each period's order; null for no limit
 */
public record FiniteHorizonProblem(
        @Input("units in each period, independent of each other")
        List<Demand> demands,

        @Input("per unit on hand per period") PerPeriod holdingCost,
        @Input("per unit backordered per period") PerPeriod shortageCost,
        @Input(value = "per unit ordered", orElse = "0") PerPeriod unitCost,
        @Input(value = "per order", orElse = "0") PerPeriod fixedCost,

        @Input(value = "what money a period later is worth now", orElse = "1")
        double discountFactor,

        @Input(value = "whole periods from order to delivery", orElse = "0")
        int leadTime,

        @Input(value = "the opening position: on hand and on order, less backorders", orElse = "0")
        double initialInventory,

        @Input(value = "charged on the position after the last ordering period", orElse = "{}")
        TerminalCost terminal,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        FiniteHorizonPolicy policy,

        @Input("the most units in one order") @Nullable PerPeriod maxOrder) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public FiniteHorizonProblem {
        demands = List.copyOf(demands);
        InputChecks.horizon(demands.size(), leadTime);
        InputChecks.costs("holdingCost", holdingCost, demands.size(), leadTime);
        InputChecks.costs("shortageCost", shortageCost, demands.size(), leadTime);
        InputChecks.costs("unitCost", unitCost, demands.size(), leadTime);
        InputChecks.costs("fixedCost", fixedCost, demands.size(), leadTime);
        if (maxOrder != null) {
            InputChecks.costs("maxOrder", maxOrder, demands.size(), leadTime);
        }
        ServiceGoal.requireDiscountFactor(discountFactor);
        Require.finite("initialInventory", initialInventory);
        if (policy != null) {
            InputChecks.policy(policy, demands.size() - leadTime);
        }
    }

    /** Creates a problem with no limit on orders. */
    public FiniteHorizonProblem(
            List<Demand> demands,
            PerPeriod holdingCost,
            PerPeriod shortageCost,
            PerPeriod unitCost,
            PerPeriod fixedCost,
            double discountFactor,
            int leadTime,
            double initialInventory,
            TerminalCost terminal,
            @Nullable FiniteHorizonPolicy policy) {
        this(
                demands,
                holdingCost,
                shortageCost,
                unitCost,
                fixedCost,
                discountFactor,
                leadTime,
                initialInventory,
                terminal,
                policy,
                null);
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns T − L, the number of periods in which an order can still arrive in time. */
    public int orderingPeriods() {
        return demands.size() - leadTime;
    }

    /** Returns the most units that the order of a period, counted from zero, may have. It is infinite without a limit. */
    public double maxOrderAt(int period) {
        return maxOrder == null ? Double.POSITIVE_INFINITY : maxOrder.at(period);
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable List<Demand> demands;
        private @Nullable PerPeriod holdingCost;
        private @Nullable PerPeriod shortageCost;
        private PerPeriod unitCost = PerPeriod.of(0);
        private PerPeriod fixedCost = PerPeriod.of(0);
        private double discountFactor = 1;
        private int leadTime;
        private double initialInventory;
        private TerminalCost terminal = new TerminalCost(0, 0);
        private @Nullable FiniteHorizonPolicy policy;

        private @Nullable PerPeriod maxOrder;

        private Builder() {}

        /** Sets {@link FiniteHorizonProblem#demands()}. */
        public Builder demands(List<Demand> demands) {
            this.demands = demands;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#holdingCost()}. */
        public Builder holdingCost(PerPeriod holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#holdingCost()} to one value for all periods, or to a value for each. */
        public Builder holdingCost(double... values) {
            return holdingCost(PerPeriod.of(values));
        }

        /** Sets {@link FiniteHorizonProblem#shortageCost()}. */
        public Builder shortageCost(PerPeriod shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#shortageCost()} to one value for all periods, or to a value for each. */
        public Builder shortageCost(double... values) {
            return shortageCost(PerPeriod.of(values));
        }

        /** Sets {@link FiniteHorizonProblem#unitCost()}. The default is 0. */
        public Builder unitCost(PerPeriod unitCost) {
            this.unitCost = unitCost;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#unitCost()} to one value for all periods, or to a value for each. */
        public Builder unitCost(double... values) {
            return unitCost(PerPeriod.of(values));
        }

        /** Sets {@link FiniteHorizonProblem#fixedCost()}. The default is 0. */
        public Builder fixedCost(PerPeriod fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#fixedCost()} to one value for all periods, or to a value for each. */
        public Builder fixedCost(double... values) {
            return fixedCost(PerPeriod.of(values));
        }

        /** Sets {@link FiniteHorizonProblem#discountFactor()}. The default is 1. */
        public Builder discountFactor(double discountFactor) {
            this.discountFactor = discountFactor;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#leadTime()}. The default is 0. */
        public Builder leadTime(int leadTime) {
            this.leadTime = leadTime;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#initialInventory()}. The default is 0. */
        public Builder initialInventory(double initialInventory) {
            this.initialInventory = initialInventory;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#terminal()}. The default is {}. */
        public Builder terminal(TerminalCost terminal) {
            this.terminal = terminal;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#policy()}. */
        public Builder policy(FiniteHorizonPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#maxOrder()}. */
        public Builder maxOrder(PerPeriod maxOrder) {
            this.maxOrder = maxOrder;
            return this;
        }

        /** Sets {@link FiniteHorizonProblem#maxOrder()} to one value for all periods, or to a value for each. */
        public Builder maxOrder(double... values) {
            return maxOrder(PerPeriod.of(values));
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public FiniteHorizonProblem build() {
            return new FiniteHorizonProblem(
                    Require.present("demands", demands),
                    Require.present("holdingCost", holdingCost),
                    Require.present("shortageCost", shortageCost),
                    unitCost,
                    fixedCost,
                    discountFactor,
                    leadTime,
                    initialInventory,
                    terminal,
                    policy,
                    maxOrder);
        }
    }
}
