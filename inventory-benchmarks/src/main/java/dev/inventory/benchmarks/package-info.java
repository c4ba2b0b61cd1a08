/** Timings of the solvers beside plain textbook versions. Nothing here is API. */
@NullMarked
package dev.inventory.benchmarks;

import org.jspecify.annotations.NullMarked;
