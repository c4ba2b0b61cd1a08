package dev.inventory.echelon.distribution;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.echelon.internal.InputChecks;
import org.jspecify.annotations.Nullable;

/**
 * A warehouse or a store.
 *
 * @param id its name, which no other stage has
 * @param leadTime whole periods from shipment to receipt
 * @param holdingCost per unit on hand at a period's end
 * @param demand units per period; null at a stage that supplies others
 * @param shortageCost per unit owed to its customers at a period's end; with lost sales, per unit lost
 */
public record DistributionStage(
        @Input("the stage's name") String id,
        @Input("whole periods from shipment to receipt") int leadTime,
        @Input("local, per unit on hand per period") double holdingCost,
        @Input("customers' units per period") @Nullable Demand demand,

        @Input(value = "per unit owed to customers per period", orElse = "0")
        double shortageCost) {
    private static final int LONGEST_LEAD_TIME = 1000;

    /** Checks the values. */
    public DistributionStage {
        InputChecks.id(id);
        if (Require.nonNegative("leadTime", leadTime) > LONGEST_LEAD_TIME) {
            throw Require.refusal("leadTime", leadTime, "Give at most " + LONGEST_LEAD_TIME + ", in longer periods.");
        }
        Require.positive("holdingCost", holdingCost);
        if (demand != null) {
            Require.positive("demand.mean", demand.mean());
            Require.positive("shortageCost", shortageCost);
        } else if (shortageCost != 0) {
            throw Require.refusal(
                    "shortageCost",
                    shortageCost,
                    "Stage \"" + id + "\" has no customers. Give it a demand, or leave the cost out.");
        }
    }

    /** Creates a stage that supplies others. */
    public static DistributionStage warehouse(String id, int leadTime, double holdingCost) {
        return new DistributionStage(id, leadTime, holdingCost, null, 0);
    }
}
