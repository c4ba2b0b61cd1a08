/** Periodic review with a lead time, when unmet demand is lost. */
@NullMarked
package dev.inventory.policies.lostsales;

import org.jspecify.annotations.NullMarked;
