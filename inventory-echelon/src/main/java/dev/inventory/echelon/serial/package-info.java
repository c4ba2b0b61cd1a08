/** A chain of stages, each supplied by the one before: optimal levels, bounds, a heuristic and a simulator. */
@NullMarked
package dev.inventory.echelon.serial;

import org.jspecify.annotations.NullMarked;
