/** A tree of warehouses and stores under periodic review, whose sources share out what they have. */
@NullMarked
package dev.inventory.echelon.distribution;

import org.jspecify.annotations.NullMarked;
