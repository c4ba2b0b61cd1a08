/** Multiplicative seasonal indices, shrunk from the item to its groups to the catalogue. */
@NullMarked
package dev.inventory.planning.forecast.season;

import org.jspecify.annotations.NullMarked;
