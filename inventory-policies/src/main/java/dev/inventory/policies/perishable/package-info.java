/** Goods with a fixed shelf life, under periodic review with lost sales. */
@NullMarked
package dev.inventory.policies.perishable;

import org.jspecify.annotations.NullMarked;
