package dev.inventory.api.simulation;

import dev.inventory.api.Require;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How long and in what way to play. Immutable: start from {@link #defaults} and change what differs. */
public final class SimulationSettings {
    private static final long FEWEST_PERIODS = 100;
    private static final long MOST_PERIODS = 10_000_000_000L;

    private final long periods;
    private final long seed;
    private final boolean lostSales;
    private final @Nullable Consumer<TraceStep> trace;
    private final @Nullable Double openingStock;

    private SimulationSettings(
            long periods,
            long seed,
            boolean lostSales,
            @Nullable Consumer<TraceStep> trace,
            @Nullable Double openingStock) {
        this.periods = periods;
        this.seed = seed;
        this.lostSales = lostSales;
        this.trace = trace;
        this.openingStock = openingStock;
    }

    /** Returns 100,000 periods with seed 1, backorders and no trace. */
    public static SimulationSettings defaults() {
        return new SimulationSettings(100_000, 1, false, null, null);
    }

    /** Returns these settings with another {@link #periods}, from 100 to 10<sup>10</sup>. */
    public SimulationSettings withPeriods(long periods) {
        if (periods < FEWEST_PERIODS || periods > MOST_PERIODS) {
            throw Require.refusal("periods", (double) periods, "Give 100 to 1e10.");
        }
        return new SimulationSettings(periods, seed, lostSales, trace, openingStock);
    }

    /** Returns these settings with another seed. */
    public SimulationSettings withSeed(long seed) {
        return new SimulationSettings(periods, seed, lostSales, trace, openingStock);
    }

    /** Returns these settings with unmet demand lost, or else backordered. */
    public SimulationSettings withLostSales(boolean lostSales) {
        return new SimulationSettings(periods, seed, lostSales, trace, openingStock);
    }

    /** Returns these settings with a listener that hears of every measured step, in order of time. */
    public SimulationSettings withTrace(Consumer<TraceStep> trace) {
        return new SimulationSettings(periods, seed, lostSales, trace, openingStock);
    }

    /** Returns these settings with an {@link #openingStock}, in units. Below zero it is units owed to customers. */
    public SimulationSettings withOpeningStock(double openingStock) {
        return new SimulationSettings(periods, seed, lostSales, trace, Require.finite("openingStock", openingStock));
    }

    /** Returns the periods to measure, after any warm-up. A model with a horizon repeats it until it has played this many. */
    public long periods() {
        return periods;
    }

    /** Returns the seed of the random numbers. */
    public long seed() {
        return seed;
    }

    /** Returns whether unmet demand is lost. */
    public boolean lostSales() {
        return lostSales;
    }

    /**
     * Returns the net stock to start from, with nothing on order. A run that has one is measured from its first period,
     * with no warm-up. If it is empty, the simulator picks the start.
     */
    public OptionalDouble openingStock() {
        return openingStock == null ? OptionalDouble.empty() : OptionalDouble.of(openingStock);
    }

    /** Returns the listener for steps, if there is one. */
    public Optional<Consumer<TraceStep>> trace() {
        return Optional.ofNullable(trace);
    }
}
