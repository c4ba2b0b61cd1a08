/** Decides what counts as demand in a history: not the time before a launch, nor stockouts, nor outliers. */
@NullMarked
package dev.inventory.planning.forecast.series;

import org.jspecify.annotations.NullMarked;
