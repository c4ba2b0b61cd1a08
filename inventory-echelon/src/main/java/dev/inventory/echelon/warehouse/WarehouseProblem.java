package dev.inventory.echelon.warehouse;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.echelon.internal.InputChecks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One warehouse that serves retailers first come, first served, under continuous review. Its supplier never runs out, the retailers' demands are independent, and unmet demand waits.
 *
 * @param warehouse the stage that supplies every retailer
 * @param retailers the stages that meet demand
 * @param policy a policy to evaluate instead of optimizing
 */
public record WarehouseProblem(
        @Input("the stage that supplies every retailer") Warehouse warehouse,
        @Input("the stages that meet demand") List<Retailer> retailers,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        WarehousePolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public WarehouseProblem {
        retailers = List.copyOf(retailers);
        if (retailers.isEmpty()) {
            throw new InvalidInputException("retailers", "retailers is empty. Give at least one retailer.");
        }
        if (policy == null) {
            InputChecks.holdingCostToOptimize("warehouse.holdingCost", warehouse.holdingCost());
            for (int i = 0; i < retailers.size(); i++) {
                InputChecks.holdingCostToOptimize(
                        "retailers[" + i + "].holdingCost", retailers.get(i).holdingCost());
                Require.positive(
                        "retailers[" + i + "].shortageCost", retailers.get(i).shortageCost());
            }
        } else {
            InputChecks.oneLevelEach(
                    "policy.retailerLevels", policy.retailerLevels().size(), retailers.size(), "retailer");
        }
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Warehouse warehouse;
        private @Nullable List<Retailer> retailers;
        private @Nullable WarehousePolicy policy;

        private Builder() {}

        /** Sets {@link WarehouseProblem#warehouse()}. */
        public Builder warehouse(Warehouse warehouse) {
            this.warehouse = warehouse;
            return this;
        }

        /** Sets {@link WarehouseProblem#retailers()}. */
        public Builder retailers(List<Retailer> retailers) {
            this.retailers = retailers;
            return this;
        }

        /** Sets {@link WarehouseProblem#policy()}. */
        public Builder policy(WarehousePolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public WarehouseProblem build() {
            return new WarehouseProblem(
                    Require.present("warehouse", warehouse), Require.present("retailers", retailers), policy);
        }
    }
}
