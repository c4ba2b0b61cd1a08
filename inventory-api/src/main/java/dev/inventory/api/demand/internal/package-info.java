/** Numerics on demand that the modules share: grids, lattices, convolution and quadrature. Not API. */
@NullMarked
package dev.inventory.api.demand.internal;

import org.jspecify.annotations.NullMarked;
