package dev.inventory.policies.disruptions;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.basestock.BaseStockSolution;
import dev.inventory.policies.montecarlo.BatchedRun;
import dev.inventory.policies.montecarlo.ProcessCosts;

/** Plays a base-stock level against a supplier that goes down at random. */
public final class BaseStockDisruptionsSimulator implements Simulator<BaseStockDisruptionsProblem> {

    /** Creates the simulator, which holds no state. */
    public BaseStockDisruptionsSimulator() {}

    @Override
    public String model() {
        return "base-stock-disruptions";
    }

    @Override
    public String description() {
        return "Plays a base-stock level against a supplier that goes down at random.";
    }

    @Override
    public Class<BaseStockDisruptionsProblem> problemType() {
        return BaseStockDisruptionsProblem.class;
    }

    @Override
    public Simulation simulate(BaseStockDisruptionsProblem problem, SimulationSettings settings) {
        BatchedRun.requireBackorders(settings, model());
        BaseStockSolution solved = new BaseStockDisruptionsSolver().solve(problem);
        var process = new DisruptedBaseStock(problem, solved.policy().baseStockLevel(), settings);
        return new BatchedRun(process, settings, problem.leadTime())
                .stationary(
                        solved,
                        solved.measures(),
                        new ProcessCosts(0, 0, problem.holdingCost(), 0, problem.shortageCost(), 0))
                .report(solved.policy(), solved);
    }
}
