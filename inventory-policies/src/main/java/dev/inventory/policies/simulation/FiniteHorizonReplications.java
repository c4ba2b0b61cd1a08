package dev.inventory.policies.simulation;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.internal.Search;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.policies.finitehorizon.FiniteHorizonMeasures;
import dev.inventory.policies.finitehorizon.FiniteHorizonProblem;
import dev.inventory.policies.finitehorizon.FiniteHorizonSolution;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A finite horizon, played over and over. */
final class FiniteHorizonReplications {
    private final FiniteHorizonProblem problem;
    private final FiniteHorizonSolution solved;
    private final SimulationSettings settings;
    private final List<DemandSampler> demands;
    private final @Nullable Consumer<TraceStep> trace;
    private long clock;

    /** The discounted payments and the counts of one batch of horizons. */
    private static final class Totals {
        final InventoryState.Counts reachable = new InventoryState.Counts();
        double ordering;
        double purchases;
        double holding;
        double shortage;
        double terminal;
        double orders;
    }

    FiniteHorizonReplications(FiniteHorizonProblem problem, FiniteHorizonSolution solved, SimulationSettings settings) {
        this.problem = problem;
        this.solved = solved;
        this.settings = settings;
        var random = new SplittableRandom(settings.seed());
        demands = problem.demands().stream()
                .map(demand -> new DemandSampler(demand, random))
                .toList();
        trace = settings.trace().orElse(null);
    }

    Simulation play() {
        var estimates = new MeasureEstimates(solved, settings.lostSales(), new Caveats());
        long horizons = Math.max(BatchMeans.BATCHES, (settings.periods() + demands.size() - 1) / demands.size());
        for (int batch = 0; batch < BatchMeans.BATCHES; batch++) {
            var totals = new Totals();
            long count = MeasureEstimates.batchLength(horizons, batch);
            for (long i = 0; i < count; i++) {
                Search.stopIfCancelled();
                playHorizon(totals);
            }
            score(estimates, batch, totals, (double) count);
        }
        return estimates.report(solved.policy());
    }

    private void playHorizon(Totals totals) {
        var stock = new InventoryState(problem.initialInventory(), settings.lostSales());
        stock.countInto(new InventoryState.Counts(), trace);
        double orderDiscount = 1;
        double stockDiscount = 1;
        for (int t = 0; t < demands.size(); t++) {
            int decidedIn = t - problem.leadTime();
            if (decidedIn == 0) {
                stock.countInto(totals.reachable, trace);
            }
            if (t < problem.orderingPeriods()) {
                order(stock, t, orderDiscount, totals);
                orderDiscount *= problem.discountFactor();
            }
            stock.receive(t);
            double unservedBefore = totals.reachable.unserved;
            stock.meet(demands.get(t).next());
            stock.hold(1);
            if (decidedIn >= 0) {
                double missing = settings.lostSales()
                        ? totals.reachable.unserved - unservedBefore
                        : Math.max(0, -stock.netStock());
                totals.holding += stockDiscount * problem.holdingCost().at(decidedIn) * Math.max(0, stock.netStock());
                totals.shortage += stockDiscount * problem.shortageCost().at(decidedIn) * missing;
                stockDiscount *= problem.discountFactor();
            }
            if (t == problem.orderingPeriods() - 1) {
                double rate = stock.position() > 0
                        ? problem.terminal().holdingCost()
                        : -problem.terminal().shortageCost();
                totals.terminal += orderDiscount * rate * stock.position();
            }
            stock.endStep((double) clock++);
        }
    }

    private void order(InventoryState stock, int t, double discount, Totals totals) {
        double tolerance = stock.positionTolerance();
        double wanted = solved.policy().orderUpToLevel(t, stock.position() - tolerance);
        double level = Math.min(wanted, stock.position() + problem.maxOrderAt(t));
        if (level > stock.position() + tolerance) {
            totals.orders++;
            totals.ordering += discount * problem.fixedCost().at(t);
            totals.purchases += discount * problem.unitCost().at(t) * (level - stock.position());
            stock.orderUpTo(level, t + problem.leadTime(), 1);
        }
    }

    private void score(MeasureEstimates estimates, int batch, Totals totals, double horizons) {
        FiniteHorizonMeasures analytic = solved.measures();
        InventoryState.Counts counts = totals.reachable;
        double cost = totals.ordering + totals.purchases + totals.holding + totals.shortage + totals.terminal;
        estimates.amount("expectedCost", solved.expectedCost()).add(batch, cost, horizons);
        estimates.amount("orderingCost", analytic.orderingCost()).add(batch, totals.ordering, horizons);
        estimates.amount("purchaseCost", analytic.purchaseCost()).add(batch, totals.purchases, horizons);
        estimates.amount("holdingCost", analytic.holdingCost()).add(batch, totals.holding, horizons);
        estimates.amount("shortageCost", analytic.shortageCost()).add(batch, totals.shortage, horizons);
        estimates.amount("terminalCost", analytic.terminalCost()).add(batch, totals.terminal, horizons);
        estimates.share("serviceLevel", analytic.serviceLevel()).add(batch, counts.timeWithoutShortage, counts.time);
        estimates.share("fillRate", analytic.fillRate()).add(batch, counts.asked - counts.unserved, counts.asked);
        estimates.amount("expectedOrders", analytic.expectedOrders()).add(batch, totals.orders, horizons);
    }
}
