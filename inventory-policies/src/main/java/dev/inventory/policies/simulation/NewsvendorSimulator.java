package dev.inventory.policies.simulation;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.newsvendor.NewsvendorProblem;
import dev.inventory.policies.newsvendor.NewsvendorSolution;
import dev.inventory.policies.newsvendor.NewsvendorSolver;

/** Plays one selling period over and over. Unmet demand is lost under any settings. */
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
        return new NewsvendorReplications(problem, solved, settings).play();
    }
}
