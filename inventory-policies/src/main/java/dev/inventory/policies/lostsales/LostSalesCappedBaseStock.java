package dev.inventory.policies.lostsales;

import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.markov.LevelRule;
import dev.inventory.policies.markov.LevelSearch;

/**
 * The best base-stock level with a cap on each order (Johansen and Thorstenson, 2008; Xin, 2021). The cap keeps one large
 * sale from coming back as one large delivery.
 */
public final class LostSalesCappedBaseStock implements PolicySolver<LostSalesProblem, LostSalesSolution> {

    /** Creates the solver, which holds no state. */
    public LostSalesCappedBaseStock() {}

    @Override
    public String model() {
        return "lost-sales";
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
            LevelRule best = LevelSearch.cappedBaseStock(system);
            return new LostSalesPolicy(LostSalesPolicy.Rule.BASE_STOCK, best.level(), null, best.cap());
        });
    }
}
