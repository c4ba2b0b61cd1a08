/** Runs a process period by period and turns its counts into estimates. Shared by simulators; not exported. */
@NullMarked
package dev.inventory.policies.montecarlo;

import org.jspecify.annotations.NullMarked;
