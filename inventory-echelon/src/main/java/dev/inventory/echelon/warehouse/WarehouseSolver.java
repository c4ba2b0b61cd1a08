package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.PolicySolver;

/**
 * The best base-stock levels for a warehouse and retailers with Poisson demand. Each warehouse backorder belongs to a retailer with probability equal to its share of demand, so for a given warehouse level every retailer is a newsvendor. The cost is not convex in the warehouse level, so every level between two proven bounds is tried.
 */
public final class WarehouseSolver implements PolicySolver<WarehouseProblem, WarehouseSolution> {

    /** Creates the solver, which holds no state. */
    public WarehouseSolver() {}

    @Override
    public String model() {
        return "warehouse-retailers";
    }

    @Override
    public String description() {
        return "The best base-stock levels for a warehouse and retailers with Poisson demand.";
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
        var model = new PoissonModel(problem);
        WarehousePolicy given = problem.policy();
        PricedPolicy outcome = given == null ? model.optimize() : model.evaluate(given);
        return outcome.solution(new Caveats(), null);
    }
}
