package dev.inventory.io.output;

import dev.inventory.planning.ItemPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as a header and typed rows, for any {@link TableFormat}. */
public final class PlanTable {
    private static final List<PlanColumn> COLUMNS = List.of(PlanColumn.values());

    private PlanTable() {}

    /** Returns the headings. A key column that has the name of another column gets "key_" before it. */
    public static List<String> header(List<String> keyNames) {
        List<String> own = COLUMNS.stream().map(PlanColumn::heading).toList();
        return Stream.concat(keyNames.stream().map(name -> own.contains(name) ? "key_" + name : name), own.stream())
                .toList();
    }

    /** Returns the cells: text, numbers, and null for an empty one. */
    public static List<@Nullable Object> row(ItemPlan plan) {
        List<@Nullable Object> cells = new ArrayList<>(plan.key().size() + COLUMNS.size());
        cells.addAll(plan.key());
        for (PlanColumn column : COLUMNS) {
            cells.add(column.of(plan));
        }
        return cells;
    }
}
