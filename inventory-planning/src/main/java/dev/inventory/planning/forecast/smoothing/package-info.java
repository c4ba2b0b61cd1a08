/** Exponential smoothers of a seasonally adjusted rate, and the ensembles that the forecasters blend. */
@NullMarked
package dev.inventory.planning.forecast.smoothing;

import org.jspecify.annotations.NullMarked;
