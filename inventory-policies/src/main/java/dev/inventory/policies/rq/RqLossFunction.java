package dev.inventory.policies.rq;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.PolicySolver;
import java.util.function.DoubleUnaryOperator;

/**
 * Hadley and Whitin's (1963) loss-function approximation, which drops the shortage that remains when a batch arrives. With n and
 * n₂ the first- and second-order loss functions of demand over the lead time, it solves n(r) = h Q / (h + p) and
 * Q = √(2 (K λ + (h + p) n₂(r)) / h) together.
 */
public final class RqLossFunction implements PolicySolver<RqProblem, RqSolution> {

    /** Creates the solver, which holds no state. */
    public RqLossFunction() {}

    @Override
    public String model() {
        return "r-q";
    }

    @Override
    public String method() {
        return "loss-function";
    }

    @Override
    public String description() {
        return "Hadley and Whitin's loss-function approximation, with the gap to the optimum.";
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
        return RqApproximation.answer(problem, method(), RqLossFunction::policy);
    }

    private static RqPolicy policy(RqApproximation item) {
        Demand demand = item.leadTimeDemand();
        double stride = demand.sd() + item.economic();
        DoubleUnaryOperator quantity = r ->
                Math.sqrt(item.economic() * item.economic() + 2 * (1 + item.odds()) * demand.secondOrderShortage(r));
        // Substituting Q leaves one equation in r, which bisection solves however slowly taking turns would converge.
        double reorderPoint = Search.firstReal(
                r -> (1 + item.odds()) * demand.expectedShortage(r) <= quantity.applyAsDouble(r),
                demand.mean(),
                stride);
        return new RqPolicy(reorderPoint, quantity.applyAsDouble(reorderPoint));
    }
}
