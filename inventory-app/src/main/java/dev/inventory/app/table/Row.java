package dev.inventory.app.table;

import java.util.List;

/**
 * One row of a table.
 *
 * @param line where it starts in the file, from 1
 * @param share roughly how much of the file has been read
 */
public record Row(long line, List<String> cells, double share) {
    /** Returns a cell without surrounding spaces. It is empty if the row ends before it. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column).strip() : "";
    }

    /** Returns the given cells. */
    public List<String> cells(List<Integer> columns) {
        return columns.stream().map(this::cell).toList();
    }
}
