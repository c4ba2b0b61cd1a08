/** The stage across a supplier's items, which share the cost of an order and must together reach its minimum value. */
@NullMarked
package dev.inventory.planning.supplier;

import org.jspecify.annotations.NullMarked;
