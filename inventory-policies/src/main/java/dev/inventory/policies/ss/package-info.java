/** Periodic review with a fixed cost per order: at or below s, order up to S. */
@NullMarked
package dev.inventory.policies.ss;

import org.jspecify.annotations.NullMarked;
