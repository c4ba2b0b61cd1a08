package dev.inventory.policies.montecarlo;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.internal.Search;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.api.solver.Solution;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.Measures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A finished run of a process, cut into batches, and the measures that are estimated from it. */
public final class BatchedRun {
    private static final double MOST_STEPS = 2e10;

    /** Batches with fewer orders than this are too alike for their spread to show the error. */
    private static final int FEWEST_ORDERS_PER_BATCH = 5;

    /** A solver's share of unserved demand below this is rounding error. */
    private static final double NEGLIGIBLE_SHARE = 1e-9;

    private final List<Totals> batches = new ArrayList<>();
    private final Map<String, Estimate> measures = new LinkedHashMap<>();
    private boolean shortagesExpected;

    /** Plays the process. Without an opening stock it first warms up for the lead time and one batch. */
    public BatchedRun(PeriodProcess process, SimulationSettings settings, long leadTime) {
        long periods = settings.periods();
        long warmUp = settings.openingStock().isPresent() ? 0 : leadTime + periods / BatchMeans.BATCHES;
        double steps = (double) (warmUp + periods) * process.stepsPerPeriod();
        if (steps > MOST_STEPS) {
            throw Require.refusal(
                    "periods",
                    (double) periods,
                    "That takes " + Words.number(steps, 2) + " steps, and the limit is 2e10. Play fewer periods.");
        }
        play(process, 0, warmUp, null);
        for (int batch = 0; batch < BatchMeans.BATCHES; batch++) {
            long from = warmUp + periods * batch / BatchMeans.BATCHES;
            long to = warmUp + periods * (batch + 1) / BatchMeans.BATCHES;
            batches.add(play(process, from, to, settings.trace().orElse(null)));
        }
    }

    /** Returns the opening stock of a model in which nothing can be owed, or zero if there is none. */
    public static double openingStockOnHand(SimulationSettings settings) {
        return Require.nonNegative("openingStock", settings.openingStock().orElse(0));
    }

    /** Refuses lost sales, for a model whose customers wait. */
    public static void requireBackorders(SimulationSettings settings, String model) {
        if (settings.lostSales()) {
            throw new InvalidInputException(
                    "lostSales", "lostSales is true, but " + model + " is played with backorders only. Leave it out.");
        }
    }

    /** Returns the totals of an average period. */
    public Totals perPeriod() {
        double time = batches.stream().mapToDouble(batch -> batch.time).sum();
        var mean = new Totals();
        batches.forEach(batch -> mean.add(batch, 1 / time));
        return mean;
    }

    /** Returns an amount per period, with its interval. */
    public Estimate estimate(ToDoubleFunction<Totals> amount) {
        return ratio(amount, totals -> totals.time).estimate(null, 0);
    }

    /** Adds a measure that is an amount per period, beside the solver's value. */
    public BatchedRun amount(String name, @Nullable Double analytic, ToDoubleFunction<Totals> amount) {
        measures.put(name, ratio(amount, totals -> totals.time).estimate(analytic, 0));
        return this;
    }

    /** Adds the service level and the fill rate, beside the solver's values. */
    public BatchedRun service(double serviceLevel, double fillRate) {
        shortagesExpected = fillRate < 1 - NEGLIGIBLE_SHARE;
        amount("serviceLevel", serviceLevel, totals -> totals.timeWithoutShortage);
        measures.put(
                "fillRate",
                ratio(totals -> totals.demand - totals.unserved, totals -> totals.demand)
                        .estimate(fillRate, 1));
        return this;
    }

    /** Adds the cost, its parts, and the measures that the stationary models share. */
    public BatchedRun stationary(Solution solved, Measures analytic, ProcessCosts costs) {
        return amount("expectedCost", solved.expectedCost(), costs::of)
                .amount("orderingCost", analytic.orderingCost(), totals -> costs.fixed() * totals.orders)
                .amount("holdingCost", analytic.holdingCost(), totals -> costs.holding() * totals.onHand)
                .amount("shortageCost", analytic.shortageCost(), costs::ofShortages)
                .service(analytic.serviceLevel(), analytic.fillRate())
                .amount("backorders", analytic.backorders(), totals -> totals.backorders)
                .amount("onHand", analytic.onHand(), totals -> totals.onHand)
                .amount("orderFrequency", analytic.orderFrequency(), totals -> totals.orders);
    }

    /** Returns the measures added so far, with the solver's warnings. */
    public Simulation report(Record policy, Solution solved) {
        List<String> warnings = new ArrayList<>(solved.warnings());
        double orders = batches.stream().mapToDouble(batch -> batch.orders).sum();
        if (orders > 0 && orders < FEWEST_ORDERS_PER_BATCH * BatchMeans.BATCHES) {
            warnings.add("The run holds few orders, so the intervals are rough. Play more periods.");
        }
        if (shortagesExpected
                && 2 * batches.stream().filter(batch -> batch.unserved > 0).count() < batches.size()) {
            warnings.add("The run holds few shortages, so the intervals may be too narrow. Play more periods.");
        }
        return new Simulation(policy, measures, warnings);
    }

    private BatchMeans ratio(ToDoubleFunction<Totals> amount, ToDoubleFunction<Totals> base) {
        var means = new BatchMeans();
        for (int batch = 0; batch < batches.size(); batch++) {
            means.add(batch, amount.applyAsDouble(batches.get(batch)), base.applyAsDouble(batches.get(batch)));
        }
        return means;
    }

    private static Totals play(PeriodProcess process, long from, long to, @Nullable Consumer<TraceStep> listener) {
        var totals = new Totals();
        for (long period = from; period < to; period++) {
            Search.stopIfCancelled();
            process.play(period, totals, listener);
        }
        return totals;
    }
}
