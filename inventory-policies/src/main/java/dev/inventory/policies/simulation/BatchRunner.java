package dev.inventory.policies.simulation;

import dev.inventory.api.Require;
import dev.inventory.api.internal.Search;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.api.text.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a process through a warm-up and the batches of a batch-means estimate. A random lead time is held for some
 * periods and then drawn anew, and the transition is not measured. Orders then never cross, as the solvers assume.
 */
final class BatchRunner {
    private static final double MOST_STEPS = 2e10;
    private static final int PERIODS_PER_LEAD_TIME_DRAW = 20;
    private static final double STEPS_BETWEEN_CHECKS = 1e6;

    private final InventoryState stock;
    private final InventoryProcess process;
    private final SimulationSettings settings;

    BatchRunner(InventoryState stock, InventoryProcess process, SimulationSettings settings) {
        this.stock = stock;
        this.process = process;
        this.settings = settings;
    }

    /** Returns each batch's counts. The draws give the lead time, or are null if it is always its mean. */
    List<InventoryState.Counts> play(double meanLeadTime, @Nullable DoubleSupplier draws) {
        double transitions = 1 + (draws == null ? 0 : (double) settings.periods() / PERIODS_PER_LEAD_TIME_DRAW);
        double steps = (settings.periods() + transitions * (meanLeadTime + 1)) * process.stepsPerPeriod();
        if (steps > MOST_STEPS) {
            throw Require.refusal(
                    "periods",
                    (double) settings.periods(),
                    "With its lead time that takes " + Words.number(steps, 2)
                            + " steps, and the limit is 2e10. Play fewer periods, or measure demand in a larger unit.");
        }
        boolean fromOpeningStock = settings.openingStock().isPresent();
        if (!fromOpeningStock) {
            advance(Math.ceil(meanLeadTime + (double) settings.periods() / BatchMeans.BATCHES), meanLeadTime);
        }
        // Whole review periods, so that every draw sees each period of the review cycle equally often.
        long periodsPerDraw =
                (long) Math.ceil((double) PERIODS_PER_LEAD_TIME_DRAW / process.reviewPeriod()) * process.reviewPeriod();

        List<InventoryState.Counts> batches = new ArrayList<>();
        double leadTime = meanLeadTime;
        for (int batch = 0; batch < BatchMeans.BATCHES; batch++) {
            var counts = new InventoryState.Counts();
            long left = MeasureEstimates.batchLength(settings.periods(), batch);
            while (left > 0) {
                if (draws != null) {
                    double drawn = draws.getAsDouble();
                    leadTime = fromOpeningStock ? drawn : transition(leadTime, drawn);
                    fromOpeningStock = false;
                }
                long periods = draws == null ? left : Math.min(left, periodsPerDraw);
                stock.countInto(counts, settings.trace().orElse(null));
                advance((double) periods, leadTime);
                left -= periods;
            }
            batches.add(counts);
        }
        return batches;
    }

    private double transition(double before, double after) {
        stock.countInto(new InventoryState.Counts(), null);
        advance(Math.ceil(Math.max(before, after)) + process.reviewPeriod(), after);
        return after;
    }

    private void advance(double periods, double leadTime) {
        double most = Math.ceil(STEPS_BETWEEN_CHECKS / (1 + process.stepsPerPeriod()));
        for (double left = periods; left > 0; left -= most) {
            Search.stopIfCancelled();
            process.advance(Math.min(left, most), leadTime);
        }
    }
}
