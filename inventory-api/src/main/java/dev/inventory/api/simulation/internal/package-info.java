/** What the simulators share. Not API. */
@NullMarked
package dev.inventory.api.simulation.internal;

import org.jspecify.annotations.NullMarked;
