/** A ridge regression on the catalogue's past errors, which corrects each forecast's mean and spread. */
@NullMarked
package dev.inventory.planning.forecast.correction;

import org.jspecify.annotations.NullMarked;
