package dev.inventory.io.export;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The reordering rules that Odoo has today. It allows one for a product and location, so ours must take their ids. */
final class OdooRules {
    private static final DiagnosticType NOT_AN_EXTERNAL_ID = DiagnosticType.error(
            "not-an-external-id",
            "{place}: {value:quoted} is not an external id.",
            "Export the rules again with \"I want to update data\" ticked.");

    /** One rule. Odoo rounds its orders to the multiple. */
    record Rule(String id, String location, String warehouse, double multiple) {
        boolean isAt(String place) {
            return place.isEmpty() || place.equalsIgnoreCase(location) || place.equalsIgnoreCase(warehouse);
        }
    }

    private final Map<String, List<Rule>> byProduct = new HashMap<>();

    OdooRules(Table table, boolean byWarehouse) {
        var columns = new RuleColumns(table);
        int id = columns.require("External ID", "externalid", "id");
        int product = columns.require("Product", "product", "productid");
        int location = byWarehouse ? -1 : columns.require("Location", "location", "locationid");
        int warehouse = byWarehouse ? columns.require("Warehouse", "warehouse", "warehouseid") : -1;
        List<Row> rows = columns.rows();
        ToDoubleFunction<Row> multiple = columns.numbers(columns.find("multiplequantity", "qtymultiple"), rows);
        for (Row row : rows) {
            if (row.cell(id).matches("\\d*")) {
                throw new UnusableException(table.cell(row, id).diagnose(NOT_AN_EXTERNAL_ID));
            }
            byProduct
                    .computeIfAbsent(Keys.codes(row.cell(product)), unused -> new ArrayList<>())
                    .add(new Rule(
                            row.cell(id),
                            RuleColumns.cell(row, location),
                            RuleColumns.cell(row, warehouse),
                            multiple.applyAsDouble(row)));
        }
    }

    /** Returns the rules for a product at a location or in a warehouse, or anywhere if that is empty. */
    List<Rule> at(String product, String place) {
        return byProduct.getOrDefault(Keys.codes(product), List.of()).stream()
                .filter(rule -> rule.isAt(place))
                .toList();
    }
}
