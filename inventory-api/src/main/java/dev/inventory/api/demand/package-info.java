/** Demand as a random quantity, the families that create it, and base classes that make a new family short. */
@NullMarked
package dev.inventory.api.demand;

import org.jspecify.annotations.NullMarked;
