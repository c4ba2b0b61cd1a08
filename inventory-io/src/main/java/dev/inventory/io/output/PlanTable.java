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

    /**
     * Returns the headings. A key column with the name of a column up to the note gets "key_" before it. A later column gives
     * way itself, with "item_", since plans had such keys before they had it.
     */
    public static List<String> header(List<String> keyNames) {
        List<String> own = COLUMNS.stream().map(PlanColumn::heading).toList();
        List<String> first = own.subList(0, COLUMNS.indexOf(PlanColumn.NOTE) + 1);
        return Stream.concat(
                        keyNames.stream().map(name -> first.contains(name) ? "key_" + name : name),
                        own.stream()
                                .map(name -> keyNames.contains(name) && !first.contains(name) ? "item_" + name : name))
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
