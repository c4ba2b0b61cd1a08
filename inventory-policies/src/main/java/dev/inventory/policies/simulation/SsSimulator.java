package dev.inventory.policies.simulation;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.ss.SsPolicy;
import dev.inventory.policies.ss.SsProblem;
import dev.inventory.policies.ss.SsSolution;
import dev.inventory.policies.ss.ZhengFedergruen;

/** Plays an (s, S) policy period by period. */
public final class SsSimulator implements Simulator<SsProblem> {
    /** Creates the simulator, which holds no state. */
    public SsSimulator() {}

    @Override
    public String model() {
        return "s-s";
    }

    @Override
    public String description() {
        return "Plays an (s, S) policy period by period.";
    }

    @Override
    public Class<SsProblem> problemType() {
        return SsProblem.class;
    }

    @Override
    public Simulation simulate(SsProblem problem, SimulationSettings settings) {
        SsSolution solved = new ZhengFedergruen().solve(problem);
        SsPolicy policy = solved.policy();
        var run = new SteadyStateRun(
                settings,
                CostRates.of(problem.fixedCost(), problem.holdingCost(), problem.shortageCost()),
                policy.orderUpToLevel());
        run.periodic(
                problem.demand(),
                problem.leadTime(),
                new PeriodicRule(
                        policy.reorderPoint(),
                        policy.orderUpToLevel(),
                        problem.reviewPeriod(),
                        Double.POSITIVE_INFINITY));
        return run.report(policy, solved, solved.measures());
    }
}
