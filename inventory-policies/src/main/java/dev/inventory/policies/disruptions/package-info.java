/** A supplier that is sometimes down, for steady demand and for random demand. */
@NullMarked
package dev.inventory.policies.disruptions;

import org.jspecify.annotations.NullMarked;
