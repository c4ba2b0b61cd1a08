package dev.inventory.echelon.serial;

import dev.inventory.echelon.StageMeasures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a chain performs in the long run.
 *
 * @param holdingCost of stock on hand, per period
 * @param transitCost of stock between stages, at the sender's rate, per period
 * @param shortageCost per period
 * @param echelonCost the total cost again, by the echelon recursion in place of the local one; null unless the problem gave a policy
 * @param serviceLevel the share of time in which no customer waits
 * @param fillRate the share of units served at once. For demand that flows without customers, such as normal, it is the service level
 * @param stages each stage's stock, supplier's end first
 */
public record SerialMeasures(
        double holdingCost,
        double transitCost,
        double shortageCost,
        @Nullable Double echelonCost,
        double serviceLevel,
        double fillRate,
        List<StageMeasures> stages) {
    /** Copies the list. */
    public SerialMeasures {
        stages = List.copyOf(stages);
    }

    /** Returns the holding, transit and shortage cost per period. */
    public double totalCost() {
        return holdingCost + transitCost + shortageCost;
    }
}
