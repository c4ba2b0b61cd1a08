package dev.inventory.policies.lostsales;

import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.markov.LevelRule;
import dev.inventory.policies.markov.LevelSearch;

/**
 * The best reorder point and order-up-to level when sales are lost, for orders with a fixed cost.
 */
public final class LostSalesSs implements PolicySolver<LostSalesProblem, LostSalesSolution> {

    /** Creates the solver, which holds no state. */
    public LostSalesSs() {}

    @Override
    public String model() {
        return "lost-sales";
    }

    @Override
    public String method() {
        return "s-s";
    }

    @Override
    public String description() {
        return "The best (s, S) policy, with its true cost and its gap to the optimum.";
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
        return new LostSalesModel(problem).heuristic(system -> {
            LevelRule best = LevelSearch.reorderPoint(system);
            return new LostSalesPolicy(LostSalesPolicy.Rule.BASE_STOCK, best.level(), best.reorderPoint(), null);
        });
    }
}
