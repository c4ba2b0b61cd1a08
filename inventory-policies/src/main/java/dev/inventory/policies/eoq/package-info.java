/** Steady, certain demand: the economic order quantity. */
@NullMarked
package dev.inventory.policies.eoq;

import org.jspecify.annotations.NullMarked;
