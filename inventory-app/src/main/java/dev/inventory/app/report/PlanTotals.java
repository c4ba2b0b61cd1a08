package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.io.output.SupplierTotals;
import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemPlan;

/** The sums over every item of a plan, whether or not the report keeps the item. */
final class PlanTotals {
    private final Group orders = new Group();
    private final Group safetyStock = new Group();
    private final Group excess = new Group();

    private final SupplierTotals suppliers = new SupplierTotals();

    private long runningOut;
    private long warnings;
    private long errors;
    private long withCost;
    private long withStock;

    void add(ReportItem item) {
        warnings += item.plan().status() == ItemPlan.Status.WARNING ? 1 : 0;
        Advice advice = item.plan().advice();
        if (advice == null) {
            errors++;
            return;
        }
        withCost += item.unitCost() == null ? 0 : 1;
        withStock += advice.orderNow() == null ? 0 : 1;
        runningOut += item.plan().details().runsOut() == null ? 0 : 1;
        suppliers.add(item.plan());
        orders.add(item.plan().details().transfer() == null ? item.order() : 0, item);
        safetyStock.add(advice.safetyStock(), item);
        excess.add(item.excess(), item);
    }

    ObjectNode json() {
        ObjectNode json = Figures.object()
                .put("runningOut", runningOut)
                .put("warnings", warnings)
                .put("errors", errors)
                .put("withCost", withCost)
                .put("withStock", withStock);
        json.set("orders", orders.json());
        json.set("safetyStock", safetyStock.json());
        json.set("excess", excess.json());
        ArrayNode bySupplier = json.putArray("suppliers");
        suppliers
                .largestFirst()
                .forEach(total -> bySupplier
                        .addObject()
                        .put("name", total.supplier())
                        .put("lines", total.lines())
                        .put("value", total.unpriced() == total.lines() ? null : total.value())
                        .put("toCheck", total.toCheck()));

        return json;
    }

    private static final class Group {
        private long items;
        private double units;
        private double value;

        void add(double quantity, ReportItem item) {
            if (quantity > 0) {
                items++;
                units += quantity;
                value += item.value(quantity);
            }
        }

        ObjectNode json() {
            return Figures.object()
                    .put("items", items)
                    .put("units", Figures.of(units))
                    .put("value", Figures.of(value));
        }
    }
}
