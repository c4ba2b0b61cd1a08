/** Plans a catalogue: describe each {@link dev.inventory.planning.Item} and hand it to a {@link dev.inventory.planning.Planner}. */
@NullMarked
package dev.inventory.planning;

import org.jspecify.annotations.NullMarked;
