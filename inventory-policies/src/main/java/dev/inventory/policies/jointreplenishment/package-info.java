/** Items with steady demand that share the cost of an order. */
@NullMarked
package dev.inventory.policies.jointreplenishment;

import org.jspecify.annotations.NullMarked;
