package dev.inventory.policies.disruptions;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.eoq.EoqSolution;
import dev.inventory.policies.montecarlo.BatchedRun;
import dev.inventory.policies.montecarlo.ProcessCosts;
import dev.inventory.policies.montecarlo.SteadyFlow;
import java.util.SplittableRandom;

/** Plays a batch size against steady demand and a supplier that goes down at random. */
public final class EoqDisruptionsSimulator implements Simulator<EoqDisruptionsProblem> {

    /** Creates the simulator, which holds no state. */
    public EoqDisruptionsSimulator() {}

    @Override
    public String model() {
        return "eoq-disruptions";
    }

    @Override
    public String description() {
        return "Plays a batch size against steady demand and a supplier that goes down at random.";
    }

    @Override
    public Class<EoqDisruptionsProblem> problemType() {
        return EoqDisruptionsProblem.class;
    }

    @Override
    public Simulation simulate(EoqDisruptionsProblem problem, SimulationSettings settings) {
        EoqSolution solved = new EoqDisruptionsSolver().solve(problem);
        double quantity = solved.policy().orderQuantity();
        double events = 3 * SteadyFlow.requireBatches(problem.demandRate(), quantity)
                + 2 * Math.min(problem.disruptionRate(), problem.recoveryRate());
        var supplier = new UnreliableSupplier(problem, quantity, new SplittableRandom(settings.seed()));
        var flow = new SteadyFlow(
                problem.demandRate(),
                Double.POSITIVE_INFINITY,
                0,
                supplier,
                BatchedRun.openingStockOnHand(settings),
                events);
        var costs = new ProcessCosts(problem.fixedCost(), 0, problem.holdingCost(), problem.shortageCost(), 0, 0);
        return new BatchedRun(flow, settings, 0)
                .stationary(solved, solved.measures(), costs)
                .report(solved.policy(), solved);
    }
}
