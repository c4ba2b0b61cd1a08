package dev.inventory.echelon.placement;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.echelon.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * One place that may hold safety stock.
 *
 * @param id its name, which no other stage has
 * @param leadTime periods from having all its inputs to having the product
 * @param holdingCost per unit per period
 * @param demand units that customers ask of it per period; null if it only supplies other stages
 * @param maxServiceTime the longest it may quote, in periods; null means 0 for a stage with demand, and otherwise no limit
 */
public record PlacementStage(
        @Input("the stage's name") String id,
        @Input("periods from inputs to product") double leadTime,
        @Input("per unit per period") double holdingCost,
        @Input("customers' units per period") @Nullable Demand demand,

        @Input("the longest it may quote; 0 by default for a stage with demand") @Nullable
        Double maxServiceTime) {
    /** Checks the values. */
    public PlacementStage {
        Checks.id(id);
        Require.nonNegative("leadTime", leadTime);
        Require.nonNegative("holdingCost", holdingCost);
        if (maxServiceTime != null) {
            Require.nonNegative("maxServiceTime", maxServiceTime);
        }
    }

    /** Creates a stage with no demand of its own and no limit on its service time. */
    public static PlacementStage of(String id, double leadTime, double holdingCost) {
        return new PlacementStage(id, leadTime, holdingCost, null, null);
    }

    /** Returns this stage with customers of its own. */
    public PlacementStage withDemand(Demand demand) {
        return new PlacementStage(id, leadTime, holdingCost, demand, maxServiceTime);
    }

    /** Returns this stage with a limit on its service time. */
    public PlacementStage withMaxServiceTime(double periods) {
        return new PlacementStage(id, leadTime, holdingCost, demand, periods);
    }
}
