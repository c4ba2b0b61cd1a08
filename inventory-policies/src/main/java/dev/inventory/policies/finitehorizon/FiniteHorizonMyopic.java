package dev.inventory.policies.finitehorizon;

import dev.inventory.api.solver.PolicySolver;

/**
 * The myopic policy, which looks one period ahead: the smallest y with P(D &gt; y) ≤ (h + m) / (h + p). D is the demand that
 * the order protects against, and m = c<sub>t</sub> − α c<sub>t+1</sub> is the cost of buying a period early. The last
 * period looks ahead to the terminal cost. Fixed costs are paid, but do not move the levels.
 */
public final class FiniteHorizonMyopic implements PolicySolver<FiniteHorizonProblem, FiniteHorizonSolution> {

    /** Creates the solver, which holds no state. */
    public FiniteHorizonMyopic() {}

    @Override
    public String model() {
        return "finite-horizon";
    }

    @Override
    public String method() {
        return "myopic";
    }

    @Override
    public String description() {
        return "Each period's newsvendor level, with its true cost and its gap to the optimum.";
    }

    @Override
    public Class<FiniteHorizonProblem> problemType() {
        return FiniteHorizonProblem.class;
    }

    @Override
    public Class<FiniteHorizonSolution> solutionType() {
        return FiniteHorizonSolution.class;
    }

    @Override
    public FiniteHorizonSolution solve(FiniteHorizonProblem problem) {
        var horizon = new Horizon(problem);
        return FiniteHorizonSolutions.heuristic(horizon, method(), new MyopicLevels(horizon)::level);
    }
}
