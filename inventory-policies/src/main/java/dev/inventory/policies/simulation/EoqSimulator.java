package dev.inventory.policies.simulation;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.eoq.EoqProblem;
import dev.inventory.policies.eoq.EoqSolution;
import dev.inventory.policies.eoq.EoqSolver;

/** Plays a batch size against steady demand. */
public final class EoqSimulator implements Simulator<EoqProblem> {
    /** Creates the simulator, which holds no state. */
    public EoqSimulator() {}

    @Override
    public String model() {
        return "eoq";
    }

    @Override
    public String description() {
        return "Plays a batch size against steady demand.";
    }

    @Override
    public Class<EoqProblem> problemType() {
        return EoqProblem.class;
    }

    @Override
    public Simulation simulate(EoqProblem problem, SimulationSettings settings) {
        EoqSolution solved = new EoqSolver().solve(problem);
        double quantity = solved.policy().orderQuantity();
        var run = new SteadyStateRun(
                settings,
                CostRates.of(problem.fixedCost(), problem.holdingCost(), problem.shortageCost()),
                solved.measures().safetyStock() + quantity);
        run.steady(problem.demandRate(), LeadTime.of(0), quantity);
        return run.report(solved.policy(), solved, solved.measures());
    }
}
