/** What the single-item solvers share: demand over a lead time, and what an inventory position leads to. */
@NullMarked
package dev.inventory.policies.internal;

import org.jspecify.annotations.NullMarked;
