/** The built-in forecasters and the fitting of demand to an item. Reached by name, through discovery. */
@NullMarked
package dev.inventory.planning.forecast;

import org.jspecify.annotations.NullMarked;
