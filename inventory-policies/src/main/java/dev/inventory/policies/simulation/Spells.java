package dev.inventory.policies.simulation;

import dev.inventory.api.Require;
import dev.inventory.api.internal.BatchMeans;
import dev.inventory.api.internal.Search;
import dev.inventory.api.internal.Words;
import dev.inventory.api.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Plays a run in measured stretches, batch by batch. A random lead time is held for a spell and then drawn anew, and the
 * change-over is not measured. Orders then never overtake each other, as the solvers assume.
 */
final class Spells {
    private static final double MOST_STEPS = 2e10;
    private static final int PERIODS_PER_SPELL = 20;
    private static final double STEPS_BETWEEN_CHECKS = 1e6;

    private final Stock stock;
    private final Play play;
    private final SimulationSettings settings;

    Spells(Stock stock, Play play, SimulationSettings settings) {
        this.stock = stock;
        this.play = play;
        this.settings = settings;
    }

    /** Returns each batch's counts. The draws give the lead time, or are null if it is always its mean. */
    List<Stock.Counts> play(double meanLeadTime, @Nullable DoubleSupplier draws) {
        double changeOvers = 1 + (draws == null ? 0 : (double) settings.periods() / PERIODS_PER_SPELL);
        double steps = (settings.periods() + changeOvers * (meanLeadTime + 1)) * play.stepsPerPeriod();
        if (steps > MOST_STEPS) {
            throw Require.refusal(
                    "periods",
                    (double) settings.periods(),
                    "With its lead time that takes " + Words.number(steps, 2)
                            + " steps, and the limit is 2e10. Play fewer periods, or measure demand in a larger unit.");
        }
        advance(Math.ceil(meanLeadTime + (double) settings.periods() / BatchMeans.BATCHES), meanLeadTime);
        List<Stock.Counts> batches = new ArrayList<>();
        double leadTime = meanLeadTime;
        for (int batch = 0; batch < BatchMeans.BATCHES; batch++) {
            var counts = new Stock.Counts();
            long left = Scores.batchLength(settings.periods(), batch);
            while (left > 0) {
                if (draws != null) {
                    leadTime = changeOver(leadTime, draws.getAsDouble());
                }
                long periods = draws == null ? left : Math.min(left, PERIODS_PER_SPELL);
                stock.countInto(counts, settings.trace().orElse(null));
                advance((double) periods, leadTime);
                left -= periods;
            }
            batches.add(counts);
        }
        return batches;
    }

    private double changeOver(double before, double after) {
        stock.countInto(new Stock.Counts(), null);
        advance(Math.ceil(Math.max(before, after)) + 1, after);
        return after;
    }

    private void advance(double periods, double leadTime) {
        double most = Math.ceil(STEPS_BETWEEN_CHECKS / (1 + play.stepsPerPeriod()));
        for (double left = periods; left > 0; left -= most) {
            Search.stopIfCancelled();
            play.advance(Math.min(left, most), leadTime);
        }
    }
}
