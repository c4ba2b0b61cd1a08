/** Known demand that changes by period: dynamic lot sizing. */
@NullMarked
package dev.inventory.policies.lotsizing;

import org.jspecify.annotations.NullMarked;
