package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.PolicySolver;

/**
 * Approximate base-stock levels for a warehouse and retailers with any demand. What each retailer has on order is replaced by a distribution with the same mean and variance. Where the exact method is quick, the answer gives the policy's true cost and gap; elsewhere the cost is an estimate.
 */
public final class TwoMoment implements PolicySolver<WarehouseProblem, WarehouseSolution> {
    /** The gap is reported only if the exact method takes at most this many steps. */
    private static final double QUICK = 2e7;

    /** Creates the solver, which holds no state. */
    public TwoMoment() {}

    @Override
    public String model() {
        return "warehouse-retailers";
    }

    @Override
    public String method() {
        return "two-moment";
    }

    @Override
    public String description() {
        return "Approximate levels for any demand, from means and variances.";
    }

    @Override
    public Class<WarehouseProblem> problemType() {
        return WarehouseProblem.class;
    }

    @Override
    public Class<WarehouseSolution> solutionType() {
        return WarehouseSolution.class;
    }

    @Override
    public WarehouseSolution solve(WarehouseProblem problem) {
        var model = new TwoMomentModel(problem);
        WarehousePolicy given = problem.policy();
        PricedPolicy estimate = given == null ? model.optimize() : model.evaluate(given);
        var caveats = new Caveats();
        if (given != null || !PoissonModel.costsAtMost(problem, QUICK)) {
            problem.retailers().forEach(retailer -> caveats.from(retailer.demand()));
            caveats.approximate(
                    "The cost and measures are estimates from means and variances. Check them by simulation.");
            return estimate.solution(caveats, null);
        }
        var exact = new PoissonModel(problem);
        PricedPolicy actual = exact.evaluate(estimate.policy());
        caveats.approximate("The levels come from means and variances. The cost is that policy's true cost.");
        return actual.solution(
                caveats,
                Gap.between(
                        actual.cost(), Math.min(actual.cost(), exact.optimize().cost())));
    }
}
