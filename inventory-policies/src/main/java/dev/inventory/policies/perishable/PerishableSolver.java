package dev.inventory.policies.perishable;

import dev.inventory.api.solver.PolicySolver;

/**
 * The optimal policy for goods that expire, by value iteration over the stock of each age and each order on the way.
 */
public final class PerishableSolver implements PolicySolver<PerishableProblem, PerishableSolution> {

    /** Creates the solver, which holds no state. */
    public PerishableSolver() {}

    @Override
    public String model() {
        return "perishable";
    }

    @Override
    public String description() {
        return "The optimal orders for goods with a shelf life, by dynamic programming.";
    }

    @Override
    public Class<PerishableProblem> problemType() {
        return PerishableProblem.class;
    }

    @Override
    public Class<PerishableSolution> solutionType() {
        return PerishableSolution.class;
    }

    @Override
    public PerishableSolution solve(PerishableProblem problem) {
        return new PerishableModel(problem).exact();
    }
}
