package dev.inventory.policies.rq;

import dev.inventory.api.solver.PolicySolver;

/**
 * √2 times the economic order quantity, and its best reorder point. With real r and Q it costs at most 6.1% more than
 * the optimum (Gallego 1998).
 */
public final class RqSqrt2Eoq implements PolicySolver<RqProblem, RqSolution> {

    /** Creates the solver, which holds no state. */
    public RqSqrt2Eoq() {}

    @Override
    public String model() {
        return "r-q";
    }

    @Override
    public String method() {
        return "sqrt2-eoq";
    }

    @Override
    public String description() {
        return "1.41 times the economic order quantity and its best reorder point, with the gap to the optimum.";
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
        return new RqSolutions(problem).heuristic(method(), BatchSizeFormulas::rootTwoEconomic);
    }
}
