package dev.inventory.policies.rq;

import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.solver.PolicySolver;

/**
 * The economic order quantity without backorders, √(2 K λ / h), and the newsvendor's level for the lead time as reorder point.
 */
public final class RqEoqSafetyStock implements PolicySolver<RqProblem, RqSolution> {

    /** Creates the solver, which holds no state. */
    public RqEoqSafetyStock() {}

    @Override
    public String model() {
        return "r-q";
    }

    @Override
    public String method() {
        return "eoq-safety-stock";
    }

    @Override
    public String description() {
        return "The economic order quantity and a newsvendor's safety stock, with the gap to the optimum.";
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
        return RqApproximation.answer(
                problem,
                method(),
                item -> new RqPolicy(Quantiles.ofOdds(item.leadTimeDemand(), item.odds(), 1), item.economic()));
    }
}
