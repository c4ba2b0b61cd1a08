/** What the multi-echelon models share. Each model has a package of its own beneath this one. */
@NullMarked
package dev.inventory.echelon;

import org.jspecify.annotations.NullMarked;
