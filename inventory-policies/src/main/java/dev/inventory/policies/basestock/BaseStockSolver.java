package dev.inventory.policies.basestock;

import dev.inventory.api.solver.PolicySolver;

/**
 * The optimal base-stock level: the smallest S with P(D &gt; S) ≤ (h + c(1 − α)) / (h + p), where D is the demand that
 * an order protects against, c the unit cost and α the discount factor. Under a service target it is the smallest S that
 * meets it. With a limit on each order, D also includes the shortfall that earlier orders could not make up.
 */
public final class BaseStockSolver implements PolicySolver<BaseStockProblem, BaseStockSolution> {

    /** Creates the solver, which holds no state. */
    public BaseStockSolver() {}

    @Override
    public String model() {
        return "base-stock";
    }

    @Override
    public String description() {
        return "The level to keep stock topped up to, when orders have no fixed cost.";
    }

    @Override
    public Class<BaseStockProblem> problemType() {
        return BaseStockProblem.class;
    }

    @Override
    public Class<BaseStockSolution> solutionType() {
        return BaseStockSolution.class;
    }

    @Override
    public BaseStockSolution solve(BaseStockProblem problem) {
        return new BaseStockModel(problem).solve();
    }
}
