package dev.inventory.policies.simulation;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.Review;
import dev.inventory.policies.basestock.BaseStockProblem;
import dev.inventory.policies.basestock.BaseStockSolution;
import dev.inventory.policies.basestock.BaseStockSolver;
import java.util.Objects;

/** Plays a base-stock policy under periodic or continuous review. */
public final class BaseStockSimulator implements Simulator<BaseStockProblem> {
    /** Creates the simulator, which holds no state. */
    public BaseStockSimulator() {}

    @Override
    public String model() {
        return "base-stock";
    }

    @Override
    public String description() {
        return "Plays a base-stock policy under periodic or continuous review.";
    }

    @Override
    public Class<BaseStockProblem> problemType() {
        return BaseStockProblem.class;
    }

    @Override
    public Simulation simulate(BaseStockProblem problem, SimulationSettings settings) {
        BaseStockSolution solved = new BaseStockSolver().solve(problem);
        double level = solved.policy().baseStockLevel();
        var run = new SteadyStateRun(settings, CostRates.of(0, problem.holdingCost(), problem.shortageCost()), level);
        if (problem.review() == Review.PERIODIC) {
            double maxOrder = Objects.requireNonNullElse(problem.maxOrder(), Double.POSITIVE_INFINITY);
            run.periodic(
                    problem.demand(),
                    problem.leadTime(),
                    new PeriodicRule(level, level, problem.reviewPeriod(), maxOrder));
        } else {
            run.continuous(problem.demand(), problem.leadTime(), 0);
        }
        return run.report(solved.policy(), solved, solved.measures());
    }
}
