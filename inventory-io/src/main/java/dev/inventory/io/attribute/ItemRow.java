package dev.inventory.io.attribute;

import dev.inventory.io.table.Row;
import java.util.Optional;

/**
 * An item's row in one table of attributes.
 *
 * @param bought false if the item is transferred, and the row's terms of buying are not about that
 */
public record ItemRow(AttributeColumns columns, Row row, boolean bought) {
    public ItemRow(AttributeColumns columns, Row row) {
        this(columns, row, true);
    }

    /** Returns the row without its terms of buying. */
    public ItemRow forTransfers() {
        return new ItemRow(columns, row, false);
    }

    Optional<AttributeValue> value(Attribute attribute) {
        return bought || !attribute.isOfBuying() ? columns.value(attribute, row) : Optional.empty();
    }
}
