/** Continuous review: order a batch of Q whenever the position falls to r. */
@NullMarked
package dev.inventory.policies.rq;

import org.jspecify.annotations.NullMarked;
