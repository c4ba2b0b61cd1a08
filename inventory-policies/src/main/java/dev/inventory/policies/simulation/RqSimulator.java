package dev.inventory.policies.simulation;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.rq.FedergruenZheng;
import dev.inventory.policies.rq.RqPolicy;
import dev.inventory.policies.rq.RqProblem;
import dev.inventory.policies.rq.RqSolution;

/** Plays a (Q, r) policy in continuous time. */
public final class RqSimulator implements Simulator<RqProblem> {
    /** Creates the simulator, which holds no state. */
    public RqSimulator() {}

    @Override
    public String model() {
        return "r-q";
    }

    @Override
    public String description() {
        return "Plays a (Q, r) policy in continuous time.";
    }

    @Override
    public Class<RqProblem> problemType() {
        return RqProblem.class;
    }

    @Override
    public Simulation simulate(RqProblem problem, SimulationSettings settings) {
        RqSolution solved = new FedergruenZheng().solve(problem);
        RqPolicy policy = solved.policy();
        var run = new SteadyStateRun(
                settings,
                CostRates.of(problem.fixedCost(), problem.holdingCost(), problem.shortageCost()),
                policy.reorderPoint() + policy.orderQuantity());
        run.continuous(problem.demand(), problem.leadTime(), policy.orderQuantity());
        return run.report(policy, solved, solved.measures());
    }
}
