package dev.inventory.echelon.internal;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.echelon.StageMeasures;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Turns the tallies of an {@link EventSimulation} into named estimates, each beside the solver's value. */
public final class SimulationReport {
    private interface Amount {
        double of(SiteStatistics tally, int batch);
    }

    private static final Amount HOLDING = (tally, batch) -> tally.site.holdingCost() * tally.onHand[batch];
    private static final Amount TRANSIT = (tally, batch) -> tally.transitRate * tally.inTransit[batch];
    private static final Amount SHORTAGE = (tally, batch) -> tally.site.shortageCost() * tally.backorders[batch];

    private final List<SiteStatistics> tallies;
    private final double[] periods;
    private final Map<String, Estimate> measures = new LinkedHashMap<>();

    public SimulationReport(List<SiteStatistics> tallies) {
        this.tallies = tallies;
        periods = tallies.get(0).periods;
    }

    /** Adds the total cost and its parts. */
    public SimulationReport costs(double holding, double transit, double shortage) {
        Amount total =
                (tally, batch) -> HOLDING.of(tally, batch) + TRANSIT.of(tally, batch) + SHORTAGE.of(tally, batch);
        cost("expectedCost", total, holding + transit + shortage);
        cost("holdingCost", HOLDING, holding);
        cost("transitCost", TRANSIT, transit);
        cost("shortageCost", SHORTAGE, shortage);
        return this;
    }

    /** Adds a site's stock, backorders and transit. */
    public void stock(SiteStatistics tally, StageMeasures analytic) {
        put(tally.name() + ".onHand", batch -> tally.onHand[batch], periods, analytic.onHand());
        put(tally.name() + ".backorders", batch -> tally.backorders[batch], periods, analytic.backorders());
        put(tally.name() + ".inTransit", batch -> tally.inTransit[batch], periods, analytic.inTransit());
    }

    /** Adds a site's service level and, unless its demand is a flow or never came, its fill rate. */
    public void service(String prefix, SiteStatistics tally, double serviceLevel, @Nullable Double fillRate) {
        put(prefix + "serviceLevel", batch -> periods[batch] - tally.periodsOwing[batch], periods, serviceLevel);
        if (Arrays.stream(tally.asked).sum() > 0) {
            put(prefix + "fillRate", batch -> tally.served[batch], tally.asked, fillRate);
        }
    }

    public Simulation of(Record policy, Caveats caveats) {
        return new Simulation(policy, measures, caveats.warnings());
    }

    private void cost(String name, Amount amount, double analytic) {
        put(
                name,
                batch -> tallies.stream()
                        .mapToDouble(tally -> amount.of(tally, batch))
                        .sum(),
                periods,
                analytic);
    }

    private void put(String name, IntToDoubleFunction amount, double[] bases, @Nullable Double analytic) {
        var means = new BatchMeans();
        for (int batch = 0; batch < BatchMeans.BATCHES; batch++) {
            means.add(batch, amount.applyAsDouble(batch), bases[batch]);
        }
        measures.put(name, means.estimate(analytic, 0));
    }
}
