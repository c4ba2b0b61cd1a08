/** Orders of which a random part arrives usable, for steady demand and for one selling period. */
@NullMarked
package dev.inventory.policies.randomyield;

import org.jspecify.annotations.NullMarked;
