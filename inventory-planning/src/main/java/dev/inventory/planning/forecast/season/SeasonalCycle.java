package dev.inventory.planning.forecast.season;

import dev.inventory.api.forecast.PeriodLength;
import java.util.List;
import java.util.stream.Stream;

/** A pattern that may repeat: the days of a week, or the periods of a year. */
public enum SeasonalCycle {
    WEEKDAYS(7, 20, 0.95),
    DAYS(365.25, 4, 0.8),
    WEEKS(365.25 / 7, 6, 0.8),
    FORTNIGHTS(365.25 / 14, 6, 0.8),
    FOUR_WEEKS(365.25 / 28, 8, 0.8),
    MONTHS(12, 8, 0.8),
    QUARTERS(4, 8, 0.8);

    /** Tuned: a cycle shorter than this is averaged four times over to give a level. */
    private static final int SHORTEST_WINDOW = 12;

    private final double length;
    private final int repeats;
    private final double memory;

    /**
     * Describes a cycle.
     *
     * @param length in periods; a year of 52.18 weeks puts the 53-week years where they belong
     * @param repeats tuned: how many cycles away a period is compared
     * @param memory tuned: the weight of a cycle relative to the next nearer one
     */
    SeasonalCycle(double length, int repeats, double memory) {
        this.length = length;
        this.repeats = repeats;
        this.memory = memory;
    }

    /** Returns the cycles of a period, which are none if its length is unusual. */
    public static List<SeasonalCycle> of(PeriodLength period) {
        if (period.days() == 1) {
            return List.of(WEEKDAYS, DAYS);
        }
        return Stream.of(WEEKS, FORTNIGHTS, FOUR_WEEKS, MONTHS, QUARTERS)
                .filter(cycle -> Math.abs(cycle.length - period.perYear()) < 1e-9)
                .toList();
    }

    /** Returns the length to the nearest period. */
    public int periods() {
        return (int) Math.round(length);
    }

    /** Returns the periods that a level is averaged over. */
    int window() {
        return periods() < SHORTEST_WINDOW ? 4 * periods() : periods();
    }

    /** Returns the tuned half-widths of each pass's moving window, from the broad shape to the sharp peaks. */
    List<Integer> halfWidths() {
        return switch (this) {
            case WEEKDAYS, QUARTERS -> List.of(0);
            case DAYS -> List.of(21, 5, 1);
            case WEEKS -> List.of(4, 1, 0);
            case FORTNIGHTS -> List.of(2, 0);
            case FOUR_WEEKS, MONTHS -> List.of(1, 0);
        };
    }

    /** Returns a position in an array of the given size, at least a cycle, that is whole cycles away from t. */
    int wrap(long t, int size) {
        if (t >= 0 && t < size) {
            return (int) t;
        }
        double cycles = t < 0 ? -Math.ceil(-t / length) : Math.ceil((t - size + 1) / length);
        return (int) Math.max(0, Math.min(size - 1, t - Math.round(cycles * length)));
    }

    /** Returns for each period, and one cycle more, the discounted sum of the values at its place in other cycles. */
    double[] sumOverOtherCycles(double[] values) {
        double[] sums = new double[values.length + periods()];
        double weight = 1;
        for (int cycle = 1; cycle <= repeats; cycle++) {
            int lag = (int) Math.round(cycle * length);
            for (int t = lag; t < sums.length && t - lag < values.length; t++) {
                sums[t] += weight * values[t - lag];
            }
            for (int t = lag; t < values.length; t++) {
                sums[t - lag] += weight * values[t];
            }
            weight *= memory;
        }
        return sums;
    }
}
