/** Finds the layout, key and periods of a sales export and reads each item's demand from it. */
@NullMarked
package dev.inventory.app.history;

import org.jspecify.annotations.NullMarked;
