/** An item's lead time, costs and stock: their headings, units and precedence. The Spark job shares these rules. */
@NullMarked
package dev.inventory.io.attribute;

import org.jspecify.annotations.NullMarked;
