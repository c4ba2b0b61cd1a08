package dev.inventory.policies.perishable;

import dev.inventory.api.solver.PolicySolver;

/**
 * The best level to order up to every period, counting stock of every age alike.
 */
public final class PerishableBaseStock implements PolicySolver<PerishableProblem, PerishableSolution> {

    /** Creates the solver, which holds no state. */
    public PerishableBaseStock() {}

    @Override
    public String model() {
        return "perishable";
    }

    @Override
    public String method() {
        return "base-stock";
    }

    @Override
    public String description() {
        return "The best base-stock level, with its true cost and its gap to the optimum.";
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
        return problem.policy() == null ? model.bestBaseStock() : model.exact();
    }
}
