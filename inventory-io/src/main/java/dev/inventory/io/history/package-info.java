/** Finds a sales table's layout, turns it into a history for each item, and joins other tables to it. */
@NullMarked
package dev.inventory.io.history;

import org.jspecify.annotations.NullMarked;
