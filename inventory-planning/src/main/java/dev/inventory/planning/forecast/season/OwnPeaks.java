package dev.inventory.planning.forecast.season;

import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One item's part in the {@linkplain PassingPeaks peaks} of a first year: its group's, unless its own sales clearly moved less. */
final class OwnPeaks {
    /** Tuned: sales within this many standard errors of the group's pattern follow it, and a larger gap is shrunk as by James and Stein. */
    private static final double CHANCE_ERRORS = 2;

    private final DemandSeries series;
    private final double[] earlierCycles;
    private final double[] shared;
    private final int ordinary;

    /** The rate in its ordinary periods, and the variance of one of them. */
    private final double rate;

    private final double variance;

    OwnPeaks(DemandSeries series, double[] earlierCycles, double[] shared) {
        this.series = series;
        this.earlierCycles = earlierCycles;
        this.shared = shared;
        int[] periods = periods(0);
        ordinary = periods.length;
        double mean = sum(periods, series.units) / sum(periods, earlierCycles);
        double squares = Arrays.stream(periods)
                .mapToDouble(t -> Math.pow(series.units[t] - mean * earlierCycles[t], 2))
                .sum();
        rate = mean;
        variance = Math.max(squares / Math.max(1, ordinary - 1), series.counted ? mean : 0);
    }

    double[] index() {
        double inPeaks = followed(1);
        double inSlumps = followed(-1);
        return Arrays.stream(shared)
                .map(index -> 1 + (index - 1) * (index > 1 ? inPeaks : inSlumps))
                .toArray();
    }

    /** Returns the share of the group's departure that the item follows on one side of the trend. */
    private double followed(int side) {
        int[] periods = periods(side);
        if (ordinary == 0) {
            // It has nothing to compare with, so it takes the lower forecast. In a peak its row then warns.
            return side > 0 ? 1 : 0;
        } else if (periods.length == 0 || rate == 0) {
            return 1;
        }
        double flat = sum(periods, earlierCycles);
        double exposure = Arrays.stream(periods)
                .mapToDouble(t -> earlierCycles[t] * shared[t])
                .sum();
        double error = Math.sqrt(variance * exposure * (1 + exposure / ordinary));
        double departure = rate * (exposure - flat);
        double lacking = 1 - (sum(periods, series.units) - rate * flat) / departure;
        double chance = CHANCE_ERRORS * error / Math.abs(departure);
        return lacking > chance ? Math.max(0, 1 - lacking + chance * chance / lacking) : 1;
    }

    /** Returns the known periods in which the group was above its trend (1), on it (0) or below it (−1). */
    private int[] periods(int side) {
        return IntStream.range(0, series.length())
                .filter(t -> series.known[t] && earlierCycles[t] > 0 && Math.signum(shared[t] - 1) == side)
                .toArray();
    }

    private static double sum(int[] periods, double[] values) {
        return Arrays.stream(periods).mapToDouble(t -> values[t]).sum();
    }
}
