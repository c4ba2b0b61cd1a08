package dev.inventory.policies.rq;

import dev.inventory.api.solver.PolicySolver;

/**
 * Gallego's (1998) batch size min(√2 Q<sub>d</sub>, √(Q<sub>d</sub> Q<sub>e</sub>)), and its best reorder point. Q<sub>d</sub> and
 * Q<sub>e</sub> are the two {@link RqBounds#orderQuantity bounds} on the optimal Q.
 */
public final class RqGallego implements PolicySolver<RqProblem, RqSolution> {

    /** Creates the solver, which holds no state. */
    public RqGallego() {}

    @Override
    public String model() {
        return "r-q";
    }

    @Override
    public String method() {
        return "gallego";
    }

    @Override
    public String description() {
        return "Gallego's batch size and its best reorder point, with the gap to the optimum.";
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
        return new RqSolutions(problem).heuristic(method(), BatchSizeFormulas::gallego);
    }
}
