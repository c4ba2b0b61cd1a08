package dev.inventory.echelon.network;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.echelon.internal.InputChecks;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a network.
 *
 * @param id its name, which no other stage has
 * @param leadTime whole periods from having all its inputs to having the product
 * @param holdingCost per unit per period, from its receipt until the stage that uses it receives its own product
 * @param demand units that customers ask of it per period; null if it only supplies other stages
 * @param shortageCost per unit owed to its customers per period; with lost sales, per unit lost
 * @param fixedCost per order
 */
public record NetworkStage(
        @Input("the stage's name") String id,
        @Input("whole periods from inputs to product") int leadTime,
        @Input("local, per unit per period") double holdingCost,
        @Input("customers' units per period") @Nullable Demand demand,

        @Input(value = "per unit owed to customers per period, or per unit lost", orElse = "0")
        double shortageCost,

        @Input(value = "per order", orElse = "0") double fixedCost) {
    /** Checks the values. */
    public NetworkStage {
        InputChecks.id(id);
        Require.nonNegative("leadTime", leadTime);
        Require.nonNegative("holdingCost", holdingCost);
        Require.nonNegative("fixedCost", fixedCost);
        if (Require.nonNegative("shortageCost", shortageCost) > 0 && demand == null) {
            throw Require.refusal(
                    "shortageCost",
                    shortageCost,
                    "Stage \"" + id + "\" has no customers to keep waiting. Give it a demand, or leave the cost out.");
        }
    }

    /** Creates a stage with no demand of its own and no fixed cost. */
    public static NetworkStage of(String id, int leadTime, double holdingCost) {
        return new NetworkStage(id, leadTime, holdingCost, null, 0, 0);
    }

    /** Returns this stage with customers of its own. */
    public NetworkStage withDemand(Demand demand, double shortageCost) {
        return new NetworkStage(id, leadTime, holdingCost, demand, shortageCost, fixedCost);
    }

    /** Returns this stage with a cost per order. */
    public NetworkStage withFixedCost(double fixedCost) {
        return new NetworkStage(id, leadTime, holdingCost, demand, shortageCost, fixedCost);
    }
}
