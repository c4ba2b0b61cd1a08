/** Stock at several stages. Each model has a package of its own. */
@NullMarked
package dev.inventory.echelon;

import org.jspecify.annotations.NullMarked;
