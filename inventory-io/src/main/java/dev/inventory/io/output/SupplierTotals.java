package dev.inventory.io.output;

import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The sums of today's orders by supplier. Its memory grows only with the suppliers. */
public final class SupplierTotals {

    /**
     * One supplier's order.
     *
     * @param unpriced the lines that its value leaves out
     * @param toCheck the lines with a warning
     */
    public record Total(String supplier, long lines, double value, long unpriced, long toCheck) {

        private Total plus(Total other) {
            return new Total(
                    supplier,
                    lines + other.lines,
                    value + other.value,
                    unpriced + other.unpriced,
                    toCheck + other.toCheck);
        }
    }

    private final Map<String, Total> totals = new TreeMap<>(PurchaseOrder.BY_NAME);

    public void add(ItemPlan plan) {
        OrderDetails details = plan.details();
        if (details.arrives() != null) {
            Double value = details.orderValue();
            String name =
                    details.transfer() == null ? details.supplier() : PurchaseOrder.transfersFrom(details.supplier());
            totals.merge(
                    name,
                    new Total(
                            name,
                            1,
                            value == null ? 0 : value,
                            value == null ? 1 : 0,
                            plan.status() == ItemPlan.Status.OK ? 0 : 1),
                    Total::plus);
        }
    }

    /** Returns them with the largest value first. */
    public List<Total> largestFirst() {
        return totals.values().stream()
                .sorted(Comparator.comparingDouble(total -> -total.value()))
                .toList();
    }
}
