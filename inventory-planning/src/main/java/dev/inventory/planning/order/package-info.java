/** The last stage: from an item's levels and stock to today's order, within what its supplier takes. */
@NullMarked
package dev.inventory.planning.order;

import org.jspecify.annotations.NullMarked;
