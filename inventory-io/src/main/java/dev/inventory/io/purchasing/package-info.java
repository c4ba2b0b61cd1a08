/** Reads what a buyer knows besides the items: suppliers, open orders and past deliveries. Each file is held in memory. */
@NullMarked
package dev.inventory.io.purchasing;

import org.jspecify.annotations.NullMarked;
