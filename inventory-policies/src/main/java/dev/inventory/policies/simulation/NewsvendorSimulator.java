package dev.inventory.policies.simulation;

import dev.inventory.api.Require;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.newsvendor.NewsvendorPolicy;
import dev.inventory.policies.newsvendor.NewsvendorProblem;
import dev.inventory.policies.newsvendor.NewsvendorSolution;
import dev.inventory.policies.newsvendor.NewsvendorSolver;

/** Plays one selling period over and over. Unmet demand is lost under any settings. An opening stock is on hand before each period, valued at the unit cost, and the order tops it up. */
public final class NewsvendorSimulator implements Simulator<NewsvendorProblem> {
    /** Creates the simulator, which holds no state. */
    public NewsvendorSimulator() {}

    @Override
    public String model() {
        return "newsvendor";
    }

    @Override
    public String description() {
        return "Plays one selling period over and over.";
    }

    @Override
    public Class<NewsvendorProblem> problemType() {
        return NewsvendorProblem.class;
    }

    @Override
    public Simulation simulate(NewsvendorProblem problem, SimulationSettings settings) {
        NewsvendorSolution solved = new NewsvendorSolver().solve(problem);
        double opening =
                Require.nonNegative("openingStock", settings.openingStock().orElse(0));
        double stocked = Math.max(opening, solved.policy().orderQuantity());
        NewsvendorSolution played = stocked == solved.policy().orderQuantity()
                ? solved
                : new NewsvendorSolver().solve(withStock(problem, stocked));
        return new NewsvendorReplications(problem, played, settings).play();
    }

    private static NewsvendorProblem withStock(NewsvendorProblem problem, double units) {
        return new NewsvendorProblem(
                problem.demand(),
                problem.holdingCost(),
                problem.shortageCost(),
                problem.unitCost(),
                problem.price(),
                problem.salvageValue(),
                problem.goodwillCost(),
                problem.salvageDemand(),
                new NewsvendorPolicy(units));
    }
}
