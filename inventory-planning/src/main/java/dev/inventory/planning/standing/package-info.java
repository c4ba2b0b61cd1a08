/** Levels for another system to follow by itself: it reviews every day, and orders by a rule of its own. */
@NullMarked
package dev.inventory.planning.standing;

import org.jspecify.annotations.NullMarked;
