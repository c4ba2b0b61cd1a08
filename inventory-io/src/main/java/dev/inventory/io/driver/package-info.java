/** Promotions, prices, holidays and adjustments: from their tables to the periods of each item. */
@NullMarked
package dev.inventory.io.driver;

import org.jspecify.annotations.NullMarked;
