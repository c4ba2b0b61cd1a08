package dev.inventory.policies.lostsales;

import dev.inventory.api.solver.PolicySolver;

/**
 * Morton's (1971) myopic policy: each order minimizes its fixed cost and the expected cost of the period in which it arrives.
 */
public final class LostSalesMyopic implements PolicySolver<LostSalesProblem, LostSalesSolution> {

    /** Creates the solver, which holds no state. */
    public LostSalesMyopic() {}

    @Override
    public String model() {
        return "lost-sales";
    }

    @Override
    public String method() {
        return "myopic";
    }

    @Override
    public String description() {
        return "The order that is best for its period of arrival alone, with its true cost and its gap to the optimum.";
    }

    @Override
    public Class<LostSalesProblem> problemType() {
        return LostSalesProblem.class;
    }

    @Override
    public Class<LostSalesSolution> solutionType() {
        return LostSalesSolution.class;
    }

    @Override
    public LostSalesSolution solve(LostSalesProblem problem) {
        return new LostSalesModel(problem).heuristic(system -> LostSalesModel.MYOPIC);
    }
}
