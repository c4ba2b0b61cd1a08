/** Simulation by period of any acyclic network, for policies and shapes that no solver covers. */
@NullMarked
package dev.inventory.echelon.network;

import org.jspecify.annotations.NullMarked;
