package dev.inventory.policies.randomyield;

import dev.inventory.api.Require;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.policies.montecarlo.BatchedRun;
import dev.inventory.policies.montecarlo.PeriodProcess;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Plays one selling period after another, each with a random yield. */
public final class NewsvendorYieldSimulator implements Simulator<NewsvendorYieldProblem> {

    /** Creates the simulator, which holds no state. */
    public NewsvendorYieldSimulator() {}

    @Override
    public String model() {
        return "newsvendor-yield";
    }

    @Override
    public String description() {
        return "Plays one selling period after another, each with a random yield.";
    }

    @Override
    public Class<NewsvendorYieldProblem> problemType() {
        return NewsvendorYieldProblem.class;
    }

    @Override
    public Simulation simulate(NewsvendorYieldProblem problem, SimulationSettings settings) {
        if (BatchedRun.openingStockOnHand(settings) > 0) {
            throw Require.refusal(
                    "openingStock",
                    settings.openingStock().orElseThrow(),
                    "Each selling period of " + model() + " starts empty. Leave it out.");
        }
        NewsvendorYieldSolution solved = new NewsvendorYieldSolver().solve(problem);
        NewsvendorYieldMeasures analytic = solved.measures();
        double quantity = solved.policy().orderQuantity();
        return new BatchedRun(sellingPeriods(problem, quantity, new SplittableRandom(settings.seed())), settings, 0)
                .amount(
                        "expectedCost",
                        solved.expectedCost(),
                        totals -> problem.unitCost() * quantity * totals.time
                                + problem.holdingCost() * totals.onHand
                                + problem.shortageCost() * totals.unserved)
                .amount("received", analytic.received(), totals -> totals.bought)
                .amount("leftover", analytic.leftover(), totals -> totals.onHand)
                .amount("shortage", analytic.shortage(), totals -> totals.unserved)
                .service(analytic.serviceLevel(), analytic.fillRate())
                .report(solved.policy(), solved);
    }

    private static PeriodProcess sellingPeriods(
            NewsvendorYieldProblem problem, double quantity, RandomGenerator random) {
        YieldLaw law = YieldLaw.of(problem.yieldShare(), problem.yieldLoss());
        return (period, totals, listener) -> {
            double received = law.sample(quantity, random);
            double demand = problem.demand().sample(random);
            double left = Math.max(0, received - demand);
            totals.time++;
            totals.timeWithoutShortage += received * (1 + UsableStock.ROUNDING) >= demand ? 1 : 0;
            totals.bought += received;
            totals.onHand += left;
            totals.demand += demand;
            totals.unserved += Math.max(0, demand - received);
            if (listener != null) {
                listener.accept(new TraceStep((double) period, "", received, quantity, demand, left, left));
            }
        };
    }
}
