/** The command that writes forecasts, for budgets and suppliers. */
@NullMarked
package dev.inventory.app.forecast;

import org.jspecify.annotations.NullMarked;
