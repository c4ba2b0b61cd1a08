/** What promotions, prices, holidays and the day of the month do to demand, learned across the catalogue. */
@NullMarked
package dev.inventory.planning.forecast.driver;

import org.jspecify.annotations.NullMarked;
