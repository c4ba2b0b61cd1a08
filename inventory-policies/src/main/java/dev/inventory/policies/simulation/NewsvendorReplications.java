package dev.inventory.policies.simulation;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.internal.Search;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.policies.newsvendor.NewsvendorMeasures;
import dev.inventory.policies.newsvendor.NewsvendorProblem;
import dev.inventory.policies.newsvendor.NewsvendorSolution;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A newsvendor's selling period, played over and over. */
final class NewsvendorReplications {
    private final NewsvendorProblem problem;
    private final NewsvendorSolution solved;
    private final SimulationSettings settings;
    private final DemandSampler demand;
    private final @Nullable DemandSampler salvageDemand;
    private final double order;
    private long season;

    /** The units of one batch of seasons. */
    private static final class Counts {
        double seasons;
        double seasonsServed;
        double asked;
        double sold;
        double salvaged;
    }

    NewsvendorReplications(NewsvendorProblem problem, NewsvendorSolution solved, SimulationSettings settings) {
        this.problem = problem;
        this.solved = solved;
        this.settings = settings;
        var random = new SplittableRandom(settings.seed());
        demand = new DemandSampler(problem.demand(), random);
        salvageDemand = problem.salvageDemand() == null ? null : new DemandSampler(problem.salvageDemand(), random);
        order = solved.policy().orderQuantity();
    }

    Simulation play() {
        var estimates = new MeasureEstimates(solved, false, new Caveats());
        for (int batch = 0; batch < BatchMeans.BATCHES; batch++) {
            score(estimates, batch, playSeasons(MeasureEstimates.batchLength(settings.periods(), batch)));
        }
        return estimates.report(solved.policy());
    }

    private Counts playSeasons(long seasons) {
        Consumer<TraceStep> trace = settings.trace().orElse(null);
        double bought = order - settings.openingStock().orElse(0);
        var counts = new Counts();
        for (long end = season + seasons; season < end; season++) {
            Search.stopIfCancelled();
            double asked = demand.next();
            double sold = Math.min(order, asked);
            counts.seasons++;
            counts.seasonsServed += asked <= order ? 1 : 0;
            counts.asked += asked;
            counts.sold += sold;
            counts.salvaged += salvageDemand == null ? order - sold : Math.min(order - sold, salvageDemand.next());
            if (trace != null) {
                trace.accept(new TraceStep((double) season, "", bought, bought, asked, order - sold, order - sold));
            }
        }
        return counts;
    }

    private void score(MeasureEstimates estimates, int batch, Counts counts) {
        NewsvendorMeasures analytic = solved.measures();
        double left = order * counts.seasons - counts.sold;
        double missed = counts.asked - counts.sold;
        Double price = problem.price();
        double unitCost = Objects.requireNonNullElse(problem.unitCost(), 0.0);
        double salvage = problem.salvageValue() * counts.salvaged;
        double overage =
                price == null ? Objects.requireNonNull(problem.holdingCost()) * left : unitCost * left - salvage;
        double underage = missed
                * (price == null
                        ? Objects.requireNonNull(problem.shortageCost())
                        : price - unitCost + problem.goodwillCost());
        estimates.amount("expectedCost", solved.expectedCost()).add(batch, overage + underage, counts.seasons);
        estimates.amount("holdingCost", analytic.holdingCost()).add(batch, overage, counts.seasons);
        estimates.amount("shortageCost", analytic.shortageCost()).add(batch, underage, counts.seasons);
        if (price != null) {
            double profit =
                    price * counts.sold + salvage - unitCost * order * counts.seasons - problem.goodwillCost() * missed;
            estimates.amount("expectedProfit", analytic.expectedProfit()).add(batch, profit, counts.seasons);
        }
        estimates.amount("expectedSales", analytic.expectedSales()).add(batch, counts.sold, counts.seasons);
        estimates.amount("expectedLeftovers", analytic.expectedLeftovers()).add(batch, left, counts.seasons);
        estimates.amount("expectedShortage", analytic.expectedShortage()).add(batch, missed, counts.seasons);
        estimates.share("serviceLevel", analytic.serviceLevel()).add(batch, counts.seasonsServed, counts.seasons);
        estimates.share("fillRate", analytic.fillRate()).add(batch, counts.sold, counts.asked);
    }
}
