package dev.inventory.policies.rq;

import dev.inventory.api.solver.PolicySolver;

/**
 * The economic order quantity with backorders, Q<sub>d</sub> = √(2 K λ / H) with H = h p / (h + p), and its best reorder point.
 */
public final class RqEoq implements PolicySolver<RqProblem, RqSolution> {

    /** Creates the solver, which holds no state. */
    public RqEoq() {}

    @Override
    public String model() {
        return "r-q";
    }

    @Override
    public String method() {
        return "eoq";
    }

    @Override
    public String description() {
        return "The economic order quantity and its best reorder point, with the gap to the optimum.";
    }

    @Override
    public Class<RqProblem> problemType() {
        return RqProblem.class;
    }

    @Override
    public Class<RqSolution> solutionType() {
        return RqSolution.class;
    }

    @Override
    public RqSolution solve(RqProblem problem) {
        return new RqSolutions(problem).heuristic(method(), BatchSizeFormulas::economic);
    }
}
