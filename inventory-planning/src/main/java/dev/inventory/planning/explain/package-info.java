/** Puts an item's forecast, policy and order into words, and projects its stock. */
@NullMarked
package dev.inventory.planning.explain;

import org.jspecify.annotations.NullMarked;
