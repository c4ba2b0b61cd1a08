package dev.inventory.io.attribute;

import dev.inventory.io.table.Row;

/** An item's row in one table of attributes. */
public record ItemRow(AttributeColumns columns, Row row) {}
