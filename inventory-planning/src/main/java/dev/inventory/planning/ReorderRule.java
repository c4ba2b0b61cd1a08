package dev.inventory.planning;

import dev.inventory.policies.Measures;
import java.util.List;

/**
 * A policy, whichever model it came from, with the measures that {@link Advice} describes.
 *
 * @param caveats the solver's warnings
 * @param basis how the levels were found
 */
record ReorderRule(
        double reorderPoint,
        double orderUpTo,
        double safetyStock,
        double fillRate,
        double cost,
        List<String> caveats,
        Basis basis) {
    enum Basis {
        /** As if the coming demand were to last. */
        STEADY,
        /** Period by period through changing demand. */
        CHANGING,
        /** From the stock projected to the period of arrival. */
        PROJECTED
    }

    static ReorderRule steady(double reorderPoint, double orderUpTo, Measures measures, List<String> caveats) {
        return new ReorderRule(
                reorderPoint,
                orderUpTo,
                measures.safetyStock(),
                measures.fillRate(),
                measures.totalCost(),
                caveats,
                Basis.STEADY);
    }

    ReorderRule on(Basis other) {
        return new ReorderRule(reorderPoint, orderUpTo, safetyStock, fillRate, cost, caveats, other);
    }
}
