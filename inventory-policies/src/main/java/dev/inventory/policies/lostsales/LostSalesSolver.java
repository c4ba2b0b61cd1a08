package dev.inventory.policies.lostsales;

import dev.inventory.api.solver.PolicySolver;

/**
 * The optimal policy when sales are lost. Its order depends on the stock on hand and on each order on the way, so it is
 * found by value iteration over all of them (Zipkin, 2008).
 */
public final class LostSalesSolver implements PolicySolver<LostSalesProblem, LostSalesSolution> {

    /** Creates the solver, which holds no state. */
    public LostSalesSolver() {}

    @Override
    public String model() {
        return "lost-sales";
    }

    @Override
    public String description() {
        return "The optimal orders when unmet demand is lost, by dynamic programming.";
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
        return new LostSalesModel(problem).exact();
    }
}
