package dev.inventory.echelon.internal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.simulation.SimulationSettings;

/** Refusals that several models make. */
public final class InputChecks {
    private InputChecks() {}

    /** Requires a holding cost above zero, without which no finite level is optimal. */
    public static void holdingCostToOptimize(String field, double holdingCost) {
        if (holdingCost == 0) {
            throw Require.refusal(
                    field, 0, "Free stock has no best level. Give a cost above zero, or a policy to evaluate.");
        }
    }

    /** Requires a policy to have as many levels as there are places to hold stock. */
    public static void oneLevelEach(String field, int levels, int places, String place) {
        if (levels != places) {
            throw new InvalidInputException(
                    field,
                    "The count of levels in " + field + " is " + levels + ". Give " + places + ", one for each " + place
                            + ".");
        }
    }

    /** Requires a stage's id not to be blank. */
    public static void id(String id) {
        if (id.isBlank()) {
            throw new InvalidInputException("id", "id is blank. Give the stage a name.");
        }
    }

    /** Refuses lost sales, for a model in which unmet demand always waits. */
    public static void backordersOnly(SimulationSettings settings, String model) {
        if (settings.lostSales()) {
            throw new InvalidInputException(
                    "lostSales",
                    "The " + model
                            + " model has no lost sales. Play it with backorders, or describe it as a network model.");
        }
    }
}
