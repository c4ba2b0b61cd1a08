package dev.inventory.io.export;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.output.TableOutput;
import dev.inventory.planning.Advice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** ERPNext's item reorder levels. They are a child table, so an item's warehouses must follow one another. */
final class ErpNextExport implements Export {
    private static final DiagnosticType NO_WAREHOUSE = DiagnosticType.warning(
            "no-warehouse",
            "The warehouse column is blank, and ERPNext needs it.",
            "Fill it in, or give {--warehouse NAME}.");

    private record Level(@Nullable String warehouse, double level, double quantity) {}

    private final Site site;
    private final Map<String, List<Level>> levels = new LinkedHashMap<>();

    ErpNextExport(Site site) {
        this.site = site;
    }

    @Override
    public List<String> header() {
        return List.of(
                "Item Code",
                "reorder_levels.warehouse",
                "reorder_levels.warehouse_reorder_level",
                "reorder_levels.warehouse_reorder_qty",
                "reorder_levels.material_request_type");
    }

    @Override
    public void add(List<String> key, Advice advice, TableOutput table) {
        var level = new Level(site.location(key), advice.reorderPoint(), advice.orderUpTo() - advice.reorderPoint());
        levels.computeIfAbsent(site.item(key), unused -> new ArrayList<>(1)).add(level);
    }

    @Override
    public void finish(TableOutput table) {
        levels.forEach((item, own) -> {
            for (int i = 0; i < own.size(); i++) {
                Level level = own.get(i);
                table.row(Arrays.<@Nullable Object>asList(
                        i == 0 ? item : null, level.warehouse(), level.level(), level.quantity(), "Purchase"));
            }
        });
    }

    @Override
    public Optional<Diagnostic> warning() {
        return site.isKnown() ? Optional.empty() : Optional.of(NO_WAREHOUSE.of());
    }
}
