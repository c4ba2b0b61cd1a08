/** Plays single-item policies against random demand. It counts stock and money, and shares no cost formula with the solvers. */
@NullMarked
package dev.inventory.policies.simulation;

import org.jspecify.annotations.NullMarked;
