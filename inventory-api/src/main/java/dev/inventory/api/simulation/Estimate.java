package dev.inventory.api.simulation;

import org.jspecify.annotations.Nullable;

/**
 * One simulated measure.
 *
 * @param mean its value over the run
 * @param halfWidth half the width of its 95% confidence interval
 * @param analytic what the solver computes for it; null where no solver covers what was played
 */
public record Estimate(
        double mean, double halfWidth, @Nullable Double analytic) {}
