package dev.inventory.planning.order;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.PastSales;
import java.util.Objects;
import java.util.Optional;

/** Sets an item's level beside what it has really sold, as a buyer would before sending its order. */
public final class Plausibility {
    private static final DiagnosticType BEYOND_HISTORY = DiagnosticType.warning(
            "beyond-history",
            "The level of {level:rough} is far above the most that it has lately sold in {periods:#period}, which is {most:rough}.",
            "Check the order.");
    private static final DiagnosticType LONG_SILENT = DiagnosticType.warning(
            "long-silent",
            "It has sold nothing in {periods:#period}, though it sold far more often before.",
            "If it is no longer sold, mark it as discontinued.");
    private static final DiagnosticType SALES_FADED = DiagnosticType.warning(
            "sales-faded",
            "The level of {level:rough} rests on old sales. In the last {recent:#period}, the most sold in {periods:#period} is {most:rough}.",
            "Check that those sales will return.");
    private static final DiagnosticType FEW_SALES = DiagnosticType.warning(
            "few-sales",
            "The level of {level:rough} rests on two periods with sales, of {sold:rough} in all.",
            "Check the order.");
    private static final DiagnosticType ONE_LARGE_SALE = DiagnosticType.warning(
            "one-large-sale",
            "The level of {level:rough} rests on one large sale. Without it, the most sold in {periods:#period} is {most:rough}.",
            "Check the order.");

    private static final DiagnosticType ORDER_OUTLASTS = DiagnosticType.warning(
            "order-outlasts",
            "The order of {order:12} would take over {years} years to sell.",
            "Ask for a smaller lot, or buy it to order.");

    /** An order is queried if it is far beyond the item's sales and would last this many years. */
    private static final int YEARS = 2;

    private Plausibility() {}

    /** Returns what a buyer would query in a level that is to last some periods, or in today's order, if anything. */
    public static Optional<Diagnostic> of(
            ItemSpec item, double level, double periods, double order, DemandCurve curve) {
        double free = level - item.limits().minStock();
        PastSales past = PastSales.of(item, item.history().length(), periods);
        double owed = Math.max(0, -Objects.requireNonNullElse(item.stock().position(), 0.0));
        double spare = order - owed - item.limits().minStock();
        if (past.sales() > 0
                && spare > past.plausible(item.unit())
                && spare
                        > Math.max(
                                level,
                                curve.mean(periods + YEARS * item.calendar().year()))) {
            return Optional.of(ORDER_OUTLASTS.of(order, YEARS));
        }
        int span = (int) Math.ceil(periods);
        if (past.sales() == 0 || free <= 0) {
            return Optional.empty();
        } else if (past.sales() == 1) {
            // It has a warning already, which does not say how high its level is.
            return free > past.plausible(item.unit())
                    ? Optional.of(BEYOND_HISTORY.of(level, span, past.most()))
                    : Optional.empty();
        }
        if (past.isLongSilent(item) && free > item.unit()) {
            return Optional.of(LONG_SILENT.of(past.silence()));
        } else if (past.sales() == 2
                && item.history().length() > 2 * past.sales()
                && free > PastSales.SPARE_UNITS * item.unit()) {
            return Optional.of(FEW_SALES.of(level, past.total()));
        } else if (free > past.plausible(item.unit())) {
            return Optional.of(BEYOND_HISTORY.of(level, span, past.most()));
        } else if (free > past.plausibleWithoutLargest(item.unit())) {
            return Optional.of(ONE_LARGE_SALE.of(level, span, past.mostWithoutLargest()));
        }
        double recent = past.mostInLastMonths(item, periods);
        return free > PastSales.plausibleAfter(recent, item.unit())
                ? Optional.of(SALES_FADED.of(level, past.lastMonths(item, periods), span, recent))
                : Optional.empty();
    }
}
