package dev.inventory.policies.lostsales;

import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.markov.LevelSearch;

/**
 * The best level to order up to every period, when sales are lost.
 */
public final class LostSalesBaseStock implements PolicySolver<LostSalesProblem, LostSalesSolution> {

    /** Creates the solver, which holds no state. */
    public LostSalesBaseStock() {}

    @Override
    public String model() {
        return "lost-sales";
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
    public Class<LostSalesProblem> problemType() {
        return LostSalesProblem.class;
    }

    @Override
    public Class<LostSalesSolution> solutionType() {
        return LostSalesSolution.class;
    }

    @Override
    public LostSalesSolution solve(LostSalesProblem problem) {
        return new LostSalesModel(problem)
                .heuristic(system ->
                        LostSalesPolicy.baseStock(LevelSearch.baseStock(system).level()));
    }
}
