package dev.inventory.echelon.internal;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.api.text.internal.Words;

/** How a run is cut into the batches behind its confidence intervals. */
public final class BatchSchedule {
    private static final double MEMORIES_PER_BATCH = 5;

    private BatchSchedule() {}

    /** Returns the batch of a measured period. */
    public static int of(long period, SimulationSettings settings) {
        return (int) (period * BatchMeans.BATCHES / settings.periods());
    }

    /** Returns the shortest run whose batches are nearly independent, in a system that remembers the given periods. */
    public static double periodsNeeded(double memory) {
        return MEMORIES_PER_BATCH * BatchMeans.BATCHES * memory;
    }

    /** Warns if the run is shorter than {@link #periodsNeeded}. */
    public static void warnIfShort(double memory, SimulationSettings settings, Caveats caveats) {
        double needed = Math.ceil(periodsNeeded(memory));
        if (settings.periods() < needed) {
            caveats.warn(
                    "The run is short beside the lead times and order cycles, so its intervals are too narrow. Play at least "
                            + Words.number(needed) + " periods.");
        }
    }
}
