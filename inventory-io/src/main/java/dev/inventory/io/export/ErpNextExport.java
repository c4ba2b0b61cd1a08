package dev.inventory.io.export;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.history.Keys;
import dev.inventory.io.output.TableOutput;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.planning.StandingRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * ERPNext's item reorder levels. They are a child table, so an item's warehouses must follow one another, and an import
 * replaces all of an item's rows.
 */
final class ErpNextExport implements Export {
    private static final DiagnosticType NO_WAREHOUSE = DiagnosticType.warning(
            "no-warehouse",
            "The warehouse column is blank, and ERPNext needs it.",
            "Fill it in, or give {--warehouse NAME}.");
    private static final DiagnosticType RULES_KEPT =
            DiagnosticType.note("rules-kept", "The file keeps {count:#existing rule} for other warehouses.", "");
    private static final DiagnosticType RULES_REPLACED = DiagnosticType.warning(
            "rules-replaced",
            "An import replaces all of an item's reorder levels, so a warehouse that is not in this file loses its rule.",
            "To keep those, give {--existing-rules}.");

    private static final String PURCHASE = "Purchase";

    /** {@code group} is the warehouse whose stock is checked, if that is another. */
    private record Level(String warehouse, double level, double quantity, String requestType, String group) {}

    private final Site site;
    private final boolean knowsExisting;
    private final Map<String, List<Level>> existing = new HashMap<>();
    private final Map<String, List<Level>> levels = new LinkedHashMap<>();
    private final boolean hasGroups;
    private final RuleSlots slots = new RuleSlots();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    ErpNextExport(Site site, Optional<Table> rules) {
        this.site = site;
        knowsExisting = rules.isPresent();
        rules.ifPresent(this::read);
        hasGroups = existing.values().stream()
                .flatMap(List::stream)
                .anyMatch(level -> !level.group().isEmpty());
    }

    @Override
    public StandingRule.Kind ordering() {
        return StandingRule.Kind.FIXED_QUANTITY;
    }

    @Override
    public List<String> header() {
        return List.of(
                        "Item Code",
                        "reorder_levels.warehouse",
                        "reorder_levels.warehouse_reorder_level",
                        "reorder_levels.warehouse_reorder_qty",
                        "reorder_levels.material_request_type",
                        "reorder_levels.warehouse_group")
                .subList(0, width());
    }

    @Override
    public void add(List<String> key, StandingRule rule, TableOutput table) {
        String code = Keys.codes(site.item(key));
        List<Level> theirs = existing.getOrDefault(code, List.of());
        String warehouse = site.location(key).isEmpty() && theirs.size() == 1
                ? theirs.get(0).warehouse()
                : site.location(key);
        Optional<Diagnostic> taken = slots.take(site.item(key), warehouse);
        if (taken.isPresent()) {
            diagnostics.add(taken.get().forItem(key));
            return;
        }
        Optional<Level> replaced = theirs.stream()
                .filter(level -> level.warehouse().equals(warehouse))
                .findFirst();
        levels.computeIfAbsent(code, unused -> new ArrayList<>(1))
                .add(new Level(
                        warehouse,
                        rule.reorderPoint(),
                        rule.quantity(),
                        replaced.map(Level::requestType).orElse(PURCHASE),
                        replaced.map(Level::group).orElse("")));
    }

    @Override
    public List<Diagnostic> finish(TableOutput table) {
        long kept = 0;
        boolean blank = false;
        for (var item : levels.entrySet()) {
            List<Level> ours = item.getValue();
            List<Level> rows = Stream.concat(
                            ours.stream(),
                            existing.getOrDefault(item.getKey(), List.of()).stream()
                                    .filter(level -> ours.stream()
                                            .noneMatch(own -> own.warehouse().equals(level.warehouse())
                                                    && own.requestType().equals(level.requestType()))))
                    .toList();
            kept += rows.size() - ours.size();
            for (int i = 0; i < rows.size(); i++) {
                Level level = rows.get(i);
                blank |= level.warehouse().isEmpty();
                table.row(List.<Object>of(
                                i == 0 ? item.getKey() : "",
                                level.warehouse(),
                                level.level(),
                                level.quantity(),
                                level.requestType(),
                                level.group())
                        .subList(0, width()));
            }
        }

        if (blank) {
            diagnostics.add(NO_WAREHOUSE.of());
        }
        diagnostics.add(knowsExisting ? RULES_KEPT.of(kept) : RULES_REPLACED.of());
        return diagnostics;
    }

    private int width() {
        return hasGroups ? 6 : 5;
    }

    /** A row with no item belongs to the item above it. */
    private void read(Table table) {
        var columns = new RuleColumns(table);
        int item = columns.require("Item Code", "itemcode", "id", "name");
        int warehouse = columns.require("Request for", "requestfor", "reorderlevelswarehouse", "warehouse");
        List<Row> rows = columns.rows();
        ToDoubleFunction<Row> level = columns.numbers(
                columns.require(
                        "Re-order Level",
                        "reorderlevel",
                        "reorderlevelswarehousereorderlevel",
                        "warehousereorderlevel"),
                rows);
        ToDoubleFunction<Row> quantity = columns.numbers(
                columns.require(
                        "Re-order Qty", "reorderqty", "reorderlevelswarehousereorderqty", "warehousereorderqty"),
                rows);
        int type = columns.find("materialrequesttype", "reorderlevelsmaterialrequesttype");
        int group = columns.find(
                "checkin", "checkavailabilityinwarehouse", "reorderlevelswarehousegroup", "warehousegroup");
        String code = "";
        for (Row row : rows) {
            code = row.isBlank(item) ? code : row.cell(item);
            if (!row.isBlank(warehouse)) {
                String requestType = RuleColumns.cell(row, type);
                existing.computeIfAbsent(code, unused -> new ArrayList<>())
                        .add(new Level(
                                row.cell(warehouse),
                                level.applyAsDouble(row),
                                quantity.applyAsDouble(row),
                                requestType.isEmpty() ? PURCHASE : requestType,
                                RuleColumns.cell(row, group)));
            }
        }
    }
}
