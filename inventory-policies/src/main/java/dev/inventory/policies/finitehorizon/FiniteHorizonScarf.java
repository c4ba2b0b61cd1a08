package dev.inventory.policies.finitehorizon;

import dev.inventory.api.solver.PolicySolver;

/**
 * The myopic policy against the worst demand with each period's mean μ and deviation σ, taken over the lead time plus one
 * period: y = μ + σ (√r − 1 / √r) / 2, where r = (p − m) / (h + m) and m = c<sub>t</sub> − α c<sub>t+1</sub>. The levels
 * are not rounded. The expected cost is that under the problem's own demands.
 */
public final class FiniteHorizonScarf implements PolicySolver<FiniteHorizonProblem, FiniteHorizonSolution> {

    /** Creates the solver, which holds no state. */
    public FiniteHorizonScarf() {}

    @Override
    public String model() {
        return "finite-horizon";
    }

    @Override
    public String method() {
        return "scarf";
    }

    @Override
    public String description() {
        return "Each period's level from the mean and deviation alone, with its true cost and gap.";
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
        return FiniteHorizonSolutions.heuristic(horizon, method(), new MyopicLevels(horizon)::scarfLevel);
    }
}
