/** The guaranteed-service model: which stages of a network should hold safety stock. */
@NullMarked
package dev.inventory.echelon.placement;

import org.jspecify.annotations.NullMarked;
