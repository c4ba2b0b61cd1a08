/** Ordering costs nothing in itself, so every unit sold is replaced at once. */
@NullMarked
package dev.inventory.policies.basestock;

import org.jspecify.annotations.NullMarked;
