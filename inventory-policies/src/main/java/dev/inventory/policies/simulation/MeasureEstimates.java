package dev.inventory.policies.simulation;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.api.solver.Solution;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's measures by name, batch by batch, each with the solver's value to set beside it. */
final class MeasureEstimates {
    private record Measure(BatchMeans batches, @Nullable Double analytic, double whenEmpty) {}

    private final Map<String, Measure> estimates = new LinkedHashMap<>();
    private final boolean comparable;
    private final Caveats caveats;

    /** Starts the estimates. Lost sales leave the solver's values out, as they are for backorders. */
    MeasureEstimates(Solution solved, boolean lostSales, Caveats caveats) {
        comparable = !lostSales;
        this.caveats = caveats;
        solved.warnings().forEach(caveats::warn);
        if (lostSales) {
            caveats.warn(
                    "The solver assumes backorders, so with lost sales there are no analytic values and its policy may not be the best. The shortage cost is paid once for each unit lost.");
        }
    }

    /** Returns the length of a batch, when a run is cut into batches that differ by at most one. */
    static long batchLength(long total, int batch) {
        return total * (batch + 1) / BatchMeans.BATCHES - total * batch / BatchMeans.BATCHES;
    }

    /** Adds a measure that is an amount per period, or per repetition. */
    BatchMeans amount(String name, @Nullable Double analytic) {
        return add(name, analytic, 0);
    }

    /** Adds a measure that is a share, and is 1 if nothing was asked. */
    BatchMeans share(String name, double analytic) {
        return add(name, analytic, 1);
    }

    Simulation report(Record policy) {
        Map<String, Estimate> measures = new LinkedHashMap<>();
        estimates.forEach((name, measure) -> measures.put(
                name, measure.batches().estimate(comparable ? measure.analytic() : null, measure.whenEmpty())));
        return new Simulation(policy, measures, caveats.warnings());
    }

    private BatchMeans add(String name, @Nullable Double analytic, double whenEmpty) {
        return estimates
                .computeIfAbsent(name, unused -> new Measure(new BatchMeans(), analytic, whenEmpty))
                .batches();
    }
}
