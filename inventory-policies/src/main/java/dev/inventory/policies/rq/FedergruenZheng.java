package dev.inventory.policies.rq;

import dev.inventory.api.solver.PolicySolver;

/**
 * The optimal (Q, r) policy. It minimizes c(Q, r) = (K λ E min(Q, X) + Σ G(y)) / Q over y from r + 1 to r + Q, where K is
 * the fixed cost, λ the rate of customers, X the units that one takes, and G the holding and shortage cost a lead time
 * later. Discrete demand is solved by the algorithm of Federgruen and Zheng (1992). For continuous demand the sum is an
 * integral, and the optimum has G(r) = G(r + Q) = c.
 *
 * <pre>{@code
 * var problem = RqProblem.builder().demand(Poisson.of(1.5)).leadTime(2)
 *         .holdingCost(20).shortageCost(150).fixedCost(100).build();
 * RqPolicy best = new FedergruenZheng().solve(problem).policy(); // r = 3, Q = 5
 * }</pre>
 */
public final class FedergruenZheng implements PolicySolver<RqProblem, RqSolution> {

    /** Creates the solver, which holds no state. */
    public FedergruenZheng() {}

    @Override
    public String model() {
        return "r-q";
    }

    @Override
    public String description() {
        return "The best reorder point and batch size under continuous review.";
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
        return new RqSolutions(problem).optimal();
    }
}
