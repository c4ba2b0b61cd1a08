/** The contracts that every demand, solver, simulator and forecaster keeps, as plain checks and as JUnit base classes. */
@NullMarked
package dev.inventory.testkit;

import org.jspecify.annotations.NullMarked;
