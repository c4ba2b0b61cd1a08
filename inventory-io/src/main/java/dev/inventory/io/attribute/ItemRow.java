package dev.inventory.io.attribute;

import dev.inventory.io.table.Row;
import java.util.List;

/** An item's row in one table of attributes. */
public record ItemRow(AttributeColumns columns, Row row) {
    /** Returns a row of cells that come from no file. */
    public static ItemRow of(AttributeColumns columns, List<String> cells) {
        return new ItemRow(columns, Row.of(0, cells));
    }
}
