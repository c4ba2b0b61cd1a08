/** One warehouse that serves many retailers: exact for Poisson demand, approximate for any other. */
@NullMarked
package dev.inventory.echelon.warehouse;

import org.jspecify.annotations.NullMarked;
