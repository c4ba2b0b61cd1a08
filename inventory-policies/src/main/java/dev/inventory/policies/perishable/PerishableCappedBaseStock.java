package dev.inventory.policies.perishable;

import dev.inventory.api.solver.PolicySolver;

/**
 * The best base-stock level with a cap on each order. The cap keeps a large order from expiring together and coming back as
 * another large order.
 */
public final class PerishableCappedBaseStock implements PolicySolver<PerishableProblem, PerishableSolution> {

    /** Creates the solver, which holds no state. */
    public PerishableCappedBaseStock() {}

    @Override
    public String model() {
        return "perishable";
    }

    @Override
    public String method() {
        return "capped-base-stock";
    }

    @Override
    public String description() {
        return "The best base-stock level and cap on each order, with its true cost and its gap to the optimum.";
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
        var model = new PerishableModel(problem);
        return problem.policy() == null ? model.bestCappedBaseStock() : model.exact();
    }
}
