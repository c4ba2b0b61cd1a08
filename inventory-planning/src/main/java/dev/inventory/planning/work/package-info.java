/** How a stage shares its work among threads that its caller owns. */
@NullMarked
package dev.inventory.planning.work;

import org.jspecify.annotations.NullMarked;
