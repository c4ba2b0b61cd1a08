package dev.inventory.planning.policy;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.policies.Measures;
import java.util.List;

/**
 * Two levels and how they perform, whichever model they came from.
 *
 * @param safetyStock the lowest position of an average order cycle, less demand over the protection interval
 * @param averageStock units on hand at the end of a period
 * @param serviceLevel the share of review periods that end with no shortage
 * @param cost ordering, holding and shortage per period
 * @param diagnostics what makes it approximate
 */
public record ReorderRule(
        double reorderPoint,
        double orderUpTo,
        double safetyStock,
        double averageStock,
        double fillRate,
        double serviceLevel,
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
                measures.serviceLevel(),
                measures.totalCost(),
                diagnostics,
                Basis.STATIONARY);
    }

    ReorderRule withSafetyStock(double units) {
        return new ReorderRule(
                reorderPoint, orderUpTo, units, averageStock, fillRate, serviceLevel, cost, diagnostics, basis);
    }

    ReorderRule withBasis(Basis other) {
        return new ReorderRule(
                reorderPoint, orderUpTo, safetyStock, averageStock, fillRate, serviceLevel, cost, diagnostics, other);
    }

    /** Returns the measure that a goal is about. A shortage cost is about the units short. */
    double service(ServiceGoal goal) {
        return goal.kind() == ServiceGoal.Kind.SERVICE_LEVEL ? serviceLevel : fillRate;
    }

    /** Returns this rule with other measures, whose shares are kept from zero to one. */
    ReorderRule measuring(double stock, double fill, double service, double perPeriod) {
        return new ReorderRule(
                reorderPoint,
                orderUpTo,
                safetyStock,
                Math.max(0, stock),
                Math.max(0, Math.min(1, fill)),
                Math.max(0, Math.min(1, service)),
                Math.max(0, perPeriod),
                diagnostics,
                basis);
    }

    /** Returns this rule with both levels moved, and its measures as they were. */
    ReorderRule at(double point, double level) {
        return new ReorderRule(
                point,
                level,
                safetyStock + point - reorderPoint,
                averageStock,
                fillRate,
                serviceLevel,
                cost,
                diagnostics,
                basis);
    }
}
