/** Any acyclic network by period: simulation, and a search for its levels, for the shapes that no exact model covers. */
@NullMarked
package dev.inventory.echelon.network;

import org.jspecify.annotations.NullMarked;
