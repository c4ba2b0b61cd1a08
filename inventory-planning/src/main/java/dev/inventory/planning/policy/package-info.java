/** The second stage: from an item's forecast and costs to its reorder point and order-up-to level. */
@NullMarked
package dev.inventory.planning.policy;

import org.jspecify.annotations.NullMarked;
