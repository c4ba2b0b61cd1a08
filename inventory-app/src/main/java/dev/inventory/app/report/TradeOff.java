package dev.inventory.app.report;

import dev.inventory.api.InvalidInputException;
import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.LevelMeasures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An item's average stock and unfilled demand as both its levels are moved up or down, which keeps its order sizes.
 *
 * @param stock units at each shift
 * @param unfilled units per period at each shift
 */
record TradeOff(List<Double> stock, List<Double> unfilled) {
    /** In standard deviations of the demand that an order protects against. */
    static final List<Double> SHIFTS = List.of(-1.5, -1.0, -0.6, -0.3, 0.0, 0.3, 0.6, 1.0, 1.5, 2.0, 3.0);

    static final int PLAN = SHIFTS.indexOf(0.0);

    /** Returns null if the item's model cannot measure some level, which leaves the item off the curve. */
    static @Nullable TradeOff of(ItemAnalysis analysis, Advice advice) {
        try {
            double sd = analysis.protectedDemand().orElseThrow().sd();
            boolean counted = analysis.item().orElseThrow().history().isInWholeUnits();
            Map<Double, LevelMeasures> byUnits = new HashMap<>();
            List<LevelMeasures> points = SHIFTS.stream()
                    .map(shift ->
                            Math.max(-Math.max(0, advice.orderUpTo()), counted ? Math.rint(shift * sd) : shift * sd))
                    .map(units -> byUnits.computeIfAbsent(
                            units, by -> analysis.evaluate(advice.reorderPoint() + by, advice.orderUpTo() + by)))
                    .toList();
            return new TradeOff(
                    points.stream().map(LevelMeasures::averageStock).toList(),
                    points.stream()
                            .map(point -> (1 - point.fillRate()) * advice.meanDemand())
                            .toList());
        } catch (InvalidInputException unmeasurable) {
            return null;
        }
    }
}
