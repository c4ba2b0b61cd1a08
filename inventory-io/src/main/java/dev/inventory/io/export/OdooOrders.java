package dev.inventory.io.export;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.output.PurchaseOrder;
import dev.inventory.io.output.TableOutput;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Odoo's purchase orders. A row with no partner is a further line of the order above it. */
record OdooOrders(Site site) implements OrderImport {

    private static final DiagnosticType ORDERS_LACK_WAREHOUSE = DiagnosticType.warning(
            "orders-lack-warehouse",
            "Odoo's import cannot say which warehouse an order is for. Each has its own order, with the warehouse as its source document.",
            "Set \"Deliver To\" on each before confirming it.");

    @Override
    public List<String> header() {
        List<String> header = List.of(
                "partner_id", "order_line/product_id", "order_line/product_qty", "order_line/price_unit", "origin");
        return header.subList(0, hasLocations() ? 5 : 4);
    }

    @Override
    public List<Diagnostic> add(PurchaseOrder order, TableOutput table) {
        Map<String, List<PurchaseOrder.Line>> byLocation = order.lines().stream()
                .collect(Collectors.groupingBy(line -> site.location(line.key()), TreeMap::new, Collectors.toList()));
        byLocation.forEach((location, lines) -> {
            for (int i = 0; i < lines.size(); i++) {
                PurchaseOrder.Line line = lines.get(i);
                List<@Nullable Object> cells = Arrays.asList(
                        i == 0 ? order.supplier() : "",
                        site.item(line.key()),
                        line.quantity(),
                        line.price(),
                        i == 0 ? location : "");
                table.row(cells.subList(0, header().size()));
            }
        });
        return hasLocations() ? List.of(ORDERS_LACK_WAREHOUSE.of()) : List.of();
    }

    private boolean hasLocations() {
        return site.locations().size() > 1;
    }
}
