package dev.inventory.planning.policy;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.policies.Measures;
import java.util.List;

/**
 * Two levels and how they perform, whichever model they came from.
 *
 * @param safetyStock the lowest position of an average order cycle, less demand over the protection interval
 * @param averageStock units on hand at the end of a period
 * @param cost ordering, holding and shortage per period
 * @param diagnostics what makes it approximate
 */
public record ReorderRule(
        double reorderPoint,
        double orderUpTo,
        double safetyStock,
        double averageStock,
        double fillRate,
        double cost,
        List<Diagnostic> diagnostics,
        Basis basis) {
    /** How the levels were found. */
    public enum Basis {
        /** As if the coming demand were to last. */
        STATIONARY,
        /** Period by period through changing demand. */
        FINITE_HORIZON,
        /** From the stock projected to the period of arrival. */
        PROJECTED
    }

    static ReorderRule stationary(
            double reorderPoint, double orderUpTo, Measures measures, List<Diagnostic> diagnostics) {
        return new ReorderRule(
                reorderPoint,
                orderUpTo,
                measures.safetyStock(),
                measures.onHand(),
                measures.fillRate(),
                measures.totalCost(),
                diagnostics,
                Basis.STATIONARY);
    }

    ReorderRule withBasis(Basis other) {
        return new ReorderRule(reorderPoint, orderUpTo, safetyStock, averageStock, fillRate, cost, diagnostics, other);
    }
}
