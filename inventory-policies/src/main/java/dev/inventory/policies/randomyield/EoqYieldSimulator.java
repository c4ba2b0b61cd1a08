package dev.inventory.policies.randomyield;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.eoq.EoqSolution;
import dev.inventory.policies.montecarlo.BatchSupplier;
import dev.inventory.policies.montecarlo.BatchedRun;
import dev.inventory.policies.montecarlo.ProcessCosts;
import dev.inventory.policies.montecarlo.SteadyFlow;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Plays a batch size with random yield against steady demand. */
public final class EoqYieldSimulator implements Simulator<EoqYieldProblem> {

    /** Creates the simulator, which holds no state. */
    public EoqYieldSimulator() {}

    @Override
    public String model() {
        return "eoq-yield";
    }

    @Override
    public String description() {
        return "Plays a batch size with random yield against steady demand.";
    }

    @Override
    public Class<EoqYieldProblem> problemType() {
        return EoqYieldProblem.class;
    }

    @Override
    public Simulation simulate(EoqYieldProblem problem, SimulationSettings settings) {
        EoqSolution solved = new EoqYieldSolver().solve(problem);
        YieldLaw law = YieldLaw.of(problem.yieldShare(), problem.yieldLoss());
        double quantity = solved.policy().orderQuantity();
        var random = new SplittableRandom(settings.seed());
        var flow = new SteadyFlow(
                problem.demandRate(),
                Double.POSITIVE_INFINITY,
                0,
                new LossySupplier(law, quantity, random),
                BatchedRun.openingStockOnHand(settings),
                2 * SteadyFlow.requireBatches(problem.demandRate(), law.mean(quantity)));
        return new BatchedRun(flow, settings, 0)
                .stationary(
                        solved,
                        solved.measures(),
                        new ProcessCosts(problem.fixedCost(), 0, problem.holdingCost(), 0, 0, 0))
                .report(solved.policy(), solved);
    }

    private record LossySupplier(YieldLaw law, double quantity, RandomGenerator random) implements BatchSupplier {
        @Override
        public double deliver() {
            return law.sample(quantity, random);
        }

        @Override
        public double ordered(double delivered) {
            return quantity;
        }
    }
}
