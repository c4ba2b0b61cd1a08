package dev.inventory.echelon.placement;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.echelon.internal.InputChecks;
import org.jspecify.annotations.Nullable;

/**
 * One place that may hold safety stock.
 *
 * @param id its name, which no other stage has
 * @param leadTime periods from having all its inputs to having the product
 * @param holdingCost per unit per period
 * @param demand units that customers ask of it per period; null if it only supplies other stages
 * @param maxServiceTime the longest it may quote, in periods; null means 0 for a stage with demand, and otherwise no limit
 * @param serviceLevel the probability that sets its safety factor, from 0.5 to below 1; null means the problem's
 * @param inboundServiceTime the periods that a supplier outside the network quotes to it
 */
public record PlacementStage(
        @Input("the stage's name") String id,
        @Input("periods from inputs to product") double leadTime,
        @Input("per unit per period") double holdingCost,
        @Input("customers' units per period") @Nullable Demand demand,

        @Input("the longest it may quote; 0 by default for a stage with demand") @Nullable
        Double maxServiceTime,

        @Input("sets its safety factor; the problem's serviceLevel by default") @Nullable
        Double serviceLevel,

        @Input(value = "periods that an outside supplier quotes to it", orElse = "0")
        double inboundServiceTime) {
    /** Checks the values. */
    public PlacementStage {
        InputChecks.id(id);
        Require.nonNegative("leadTime", leadTime);
        Require.nonNegative("holdingCost", holdingCost);
        if (maxServiceTime != null) {
            Require.nonNegative("maxServiceTime", maxServiceTime);
        }
        if (serviceLevel != null) {
            requireServiceLevel(serviceLevel);
        }
        Require.nonNegative("inboundServiceTime", inboundServiceTime);
    }

    /** Creates a stage with the problem's service level, whose outside supplier delivers at once. */
    public PlacementStage(
            String id, double leadTime, double holdingCost, @Nullable Demand demand, @Nullable Double maxServiceTime) {
        this(id, leadTime, holdingCost, demand, maxServiceTime, null, 0);
    }

    /** Creates a stage with no demand of its own and no limit on its service time. */
    public static PlacementStage of(String id, double leadTime, double holdingCost) {
        return new PlacementStage(id, leadTime, holdingCost, null, null);
    }

    /** Returns this stage with customers of its own. */
    public PlacementStage withDemand(Demand demand) {
        return new PlacementStage(id, leadTime, holdingCost, demand, maxServiceTime, serviceLevel, inboundServiceTime);
    }

    /** Returns this stage with a limit on its service time. */
    public PlacementStage withMaxServiceTime(double periods) {
        return new PlacementStage(id, leadTime, holdingCost, demand, periods, serviceLevel, inboundServiceTime);
    }

    /** Returns this stage with a service level of its own. */
    public PlacementStage withServiceLevel(double probability) {
        return new PlacementStage(id, leadTime, holdingCost, demand, maxServiceTime, probability, inboundServiceTime);
    }

    /** Returns this stage with an outside supplier who quotes the given service time. */
    public PlacementStage withInboundServiceTime(double periods) {
        return new PlacementStage(id, leadTime, holdingCost, demand, maxServiceTime, serviceLevel, periods);
    }

    static void requireServiceLevel(double serviceLevel) {
        if (Require.share("serviceLevel", serviceLevel) < 0.5) {
            throw Require.refusal(
                    "serviceLevel", serviceLevel, "Give 0.5 or more: below that, safety stock is negative.");
        }
    }
}
