package dev.inventory.policies.simulation;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.finitehorizon.FiniteHorizonProblem;
import dev.inventory.policies.finitehorizon.FiniteHorizonSolution;
import dev.inventory.policies.finitehorizon.FiniteHorizonSolver;

/** Plays the whole horizon over and over. Each time, all the opening position is on hand. An opening stock in the settings replaces the problem's. */
public final class FiniteHorizonSimulator implements Simulator<FiniteHorizonProblem> {
    /** Creates the simulator, which holds no state. */
    public FiniteHorizonSimulator() {}

    @Override
    public String model() {
        return "finite-horizon";
    }

    @Override
    public String description() {
        return "Plays the whole horizon over and over.";
    }

    @Override
    public Class<FiniteHorizonProblem> problemType() {
        return FiniteHorizonProblem.class;
    }

    @Override
    public Simulation simulate(FiniteHorizonProblem given, SimulationSettings settings) {
        var problem = new FiniteHorizonProblem(
                given.demands(),
                given.holdingCost(),
                given.shortageCost(),
                given.unitCost(),
                given.fixedCost(),
                given.discountFactor(),
                given.leadTime(),
                SteadyStateRun.openingStock(settings, given.initialInventory()),
                given.terminal(),
                given.policy(),
                given.maxOrder());
        FiniteHorizonSolution solved = new FiniteHorizonSolver().solve(problem);
        return new FiniteHorizonReplications(problem, solved, settings).play();
    }
}
