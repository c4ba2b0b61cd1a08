/** Turns a forecast's mean and variance into a distribution. */
@NullMarked
package dev.inventory.planning.forecast.fit;

import org.jspecify.annotations.NullMarked;
