package dev.inventory.planning.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.distributions.Discrete;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;

/**
 * What a source is asked for when its stores' unmet demand is lost. A run of high demand leaves it short before today's
 * order arrives, and the sales that the stores then lose need no replacing. That cuts the upper tail, which sets its level.
 */
final class LostSalesProjection {
    /** Tuned: the grid's steps in an sd of all that is asked for. */
    private static final double STEPS_PER_SD = 12;

    private static final double SDS = 5;
    private static final double NEGLIGIBLE = 1e-6;

    private final TransferForecast transfers;
    private final double step;

    /** In steps, what has been asked for and not lost, by {@link #time}. */
    private ProbabilityTable asked = ProbabilityTable.certain(0);

    private double time;

    /** {@code span} is the longest time that it will reach. */
    LostSalesProjection(TransferForecast transfers, double span, boolean counted) {
        this.transfers = transfers;
        Demand all = transfers.total(span);
        double fine = Math.max(all.sd() / STEPS_PER_SD, 1e-6 * all.mean() + 1e-12);
        step = counted ? Math.max(1, Math.floor(fine)) : fine;
    }

    /** Moves on to a time, and takes off the sales that are lost for a given shortage of a given supply. */
    void lose(double until, double supply, DoubleUnaryOperator lostFor) {
        ProbabilityTable all = by(until, 0);
        long first = Math.max(0, Math.min(all.first(), (long) Math.floor(supply / step)));
        double[] kept = new double[(int) (all.last() - first) + 2];
        for (long steps = all.first(); steps <= all.last(); steps++) {
            double lacking = Math.max(0, (double) steps * step - Math.max(0, supply));
            double at =
                    Math.max(0, (double) (steps - first) - Math.min(lacking, lostFor.applyAsDouble(lacking)) / step);
            int below = (int) at;
            kept[below] += all.probability(steps) * (below + 1 - at);
            kept[below + 1] += all.probability(steps) * (at - below);
        }
        asked = ProbabilityTable.of(first, kept).truncate(NEGLIGIBLE);
        time = until;
    }

    /** Returns what is asked for before a later time, with some further variance. */
    Demand total(double until, double extraVariance) {
        ProbabilityTable all = by(until, extraVariance);
        return Discrete.of(
                LongStream.rangeClosed(all.first(), all.last())
                        .mapToDouble(steps -> step * (double) steps)
                        .toArray(),
                all.probabilities());
    }

    /** Errors persist, so each further span adds what it adds to the variance of the total. */
    private ProbabilityTable by(double until, double extraVariance) {
        Demand more = transfers.between(time, until, extraVariance);
        double tail = more.mean() > 0 ? more.variance() / more.mean() : 0;
        long first = (long) Math.floor(Math.max(0, more.mean() - SDS * more.sd()) / step);
        int points =
                (int) Math.min(1000, Math.ceil((more.mean() + SDS * (more.sd() + tail)) / step) - (double) first + 1);
        return asked.convolve(
                        ProbabilityTable.of(first, Grids.probabilities(more, (double) first * step, step, points)))
                .truncate(NEGLIGIBLE);
    }
}
