package dev.inventory.policies.disruptions;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.eoq.EoqPolicy;
import dev.inventory.policies.internal.ServiceGoal;
import org.jspecify.annotations.Nullable;

/**
 * An item with steady demand whose supplier is up and down for exponential times. Demand is lost while stock is out.
 *
 * @param demandRate units per period
 * @param holdingCost per unit on hand per period
 * @param fixedCost per order
 * @param shortageCost per unit of demand lost
 * @param disruptionRate per period while the supplier is up: 1 over the mean time up
 * @param recoveryRate per period while the supplier is down: 1 over the mean time down
 * @param policy a policy to evaluate instead of optimizing
 */
public record EoqDisruptionsProblem(
        @Input("units per period") double demandRate,
        @Input("per unit on hand per period") double holdingCost,
        @Input("per order") double fixedCost,
        @Input("per unit of demand lost") double shortageCost,

        @Input("per period while the supplier is up: 1 over the mean time up")
        double disruptionRate,

        @Input("per period while the supplier is down: 1 over the mean time down")
        double recoveryRate,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        EoqPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public EoqDisruptionsProblem {
        Require.positive("demandRate", demandRate);
        ServiceGoal.requireHoldingCost(holdingCost, policy != null);
        Require.nonNegative("fixedCost", fixedCost);
        Require.nonNegative("shortageCost", shortageCost);
        Require.nonNegative("disruptionRate", disruptionRate);
        Require.positive("recoveryRate", recoveryRate);
        if (policy != null && fixedCost > 0) {
            Require.positive("policy.orderQuantity", policy.orderQuantity());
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
        private @Nullable Double disruptionRate;
        private @Nullable Double recoveryRate;
        private @Nullable EoqPolicy policy;

        private Builder() {}

        /** Sets {@link EoqDisruptionsProblem#demandRate()}. */
        public Builder demandRate(double demandRate) {
            this.demandRate = demandRate;
            return this;
        }

        /** Sets {@link EoqDisruptionsProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link EoqDisruptionsProblem#fixedCost()}. */
        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link EoqDisruptionsProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link EoqDisruptionsProblem#disruptionRate()}. */
        public Builder disruptionRate(double disruptionRate) {
            this.disruptionRate = disruptionRate;
            return this;
        }

        /** Sets {@link EoqDisruptionsProblem#recoveryRate()}. */
        public Builder recoveryRate(double recoveryRate) {
            this.recoveryRate = recoveryRate;
            return this;
        }

        /** Sets {@link EoqDisruptionsProblem#policy()}. */
        public Builder policy(EoqPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public EoqDisruptionsProblem build() {
            return new EoqDisruptionsProblem(
                    Require.present("demandRate", demandRate),
                    Require.present("holdingCost", holdingCost),
                    Require.present("fixedCost", fixedCost),
                    Require.present("shortageCost", shortageCost),
                    Require.present("disruptionRate", disruptionRate),
                    Require.present("recoveryRate", recoveryRate),
                    policy);
        }
    }
}
