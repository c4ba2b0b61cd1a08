/** Demand and costs that change from period to period, over a fixed horizon. */
@NullMarked
package dev.inventory.policies.finitehorizon;

import org.jspecify.annotations.NullMarked;
