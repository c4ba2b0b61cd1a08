package dev.inventory.policies.newsvendor;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.internal.ScarfRule;

/**
 * Scarf's (1958) order, the best against the worst demand with the same mean μ and deviation σ:
 * Q = μ + σ (√(p / h) − √(h / p)) / 2, or nothing if σ / μ &gt; √(p / h). The order is not rounded. Its expected cost is that
 * under the problem's own demand, and its worst-case cost is σ √(h p), or p μ if nothing is ordered.
 */
public final class NewsvendorScarf implements PolicySolver<NewsvendorProblem, NewsvendorSolution> {

    /** Creates the solver, which holds no state. */
    public NewsvendorScarf() {}

    @Override
    public String model() {
        return "newsvendor";
    }

    @Override
    public String method() {
        return "scarf";
    }

    @Override
    public String description() {
        return "The order that is safest when only the mean and deviation of demand are known.";
    }

    @Override
    public Class<NewsvendorProblem> problemType() {
        return NewsvendorProblem.class;
    }

    @Override
    public Class<NewsvendorSolution> solutionType() {
        return NewsvendorSolution.class;
    }

    @Override
    public NewsvendorSolution solve(NewsvendorProblem problem) {
        if (problem.salvageDemand() != null) {
            throw new InvalidInputException(
                    "salvageDemand",
                    "Scarf's rule assumes that all leftovers are salvaged. Leave salvageDemand out, or use the method \"exact\".");
        }
        var caveats = new Caveats();
        var model = new NewsvendorModel(problem, caveats);
        UnitCosts costs = UnitCosts.of(problem);
        NewsvendorPolicy given = problem.policy();
        double order = given == null ? order(problem.demand(), costs, caveats) : given.orderQuantity();
        WorstCase worst = WorstCase.against(order, problem.demand(), costs);
        NewsvendorMeasures measures = model.measures(order, worst.cost(order, costs));
        Gap gap = given == null
                ? Gap.between(
                        measures.totalCost(),
                        model.measures(model.bestOrder(), null).totalCost())
                : null;
        return new NewsvendorSolution(
                caveats.exact(),
                new NewsvendorPolicy(order),
                measures.totalCost(),
                measures,
                worst,
                gap,
                caveats.warnings(),
                model.profitBounds());
    }

    private static double order(Demand demand, UnitCosts costs, Caveats caveats) {
        caveats.approximate(
                "Scarf's rule uses only the mean and deviation of demand. The cost shown is the order's true cost.");
        if (costs.underage() <= 0 || demand.sd() > demand.mean() * Math.sqrt(costs.underage() / costs.overage())) {
            caveats.warn(
                    "Demand is too uncertain for the margin, so against the worst case it is best to order nothing.");
            return 0;
        }
        return Math.max(0, ScarfRule.level(demand, costs.overage(), costs.underage()));
    }
}
