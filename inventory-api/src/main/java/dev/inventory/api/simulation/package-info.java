/** Playing a policy against random demand, to confirm what a solver says of it. */
@NullMarked
package dev.inventory.api.simulation;

import org.jspecify.annotations.NullMarked;
