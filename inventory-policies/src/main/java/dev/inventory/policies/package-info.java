/** The inputs and results that the single-item models share. Each model has a package of its own. */
@NullMarked
package dev.inventory.policies;

import org.jspecify.annotations.NullMarked;
