package dev.inventory.io.export;

import dev.inventory.io.output.TableOutput;
import dev.inventory.planning.Advice;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Odoo's reordering rules. Odoo orders when stock is strictly below the minimum, so whole units need s + 1. */
record OdooExport(Site site) implements Export {
    @Override
    public List<String> header() {
        return List.of("product_id", "product_min_qty", "product_max_qty", "location_id")
                .subList(0, width());
    }

    @Override
    public void add(List<String> key, Advice advice, TableOutput table) {
        double point = advice.reorderPoint();
        double top = advice.orderUpTo();
        boolean wholeUnits = point == Math.rint(point) && top == Math.rint(top) && point < top;
        table.row(
                Arrays.<@Nullable Object>asList(site.item(key), wholeUnits ? point + 1 : point, top, site.location(key))
                        .subList(0, width()));
    }

    private int width() {
        return site.isKnown() ? 4 : 3;
    }
}
