package dev.inventory.policies.newsvendor;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.PolicySolver;
import java.util.Objects;

/**
 * The order that minimizes G(Q) = h E(Q − D)⁺ + p E(D − Q)⁺: the smallest Q with P(D ≤ Q) ≥ p / (h + p). When only V
 * units can be salvaged at the value s, the cost gains s E(Q − D − V)⁺.
 */
public final class NewsvendorSolver implements PolicySolver<NewsvendorProblem, NewsvendorSolution> {

    /** Creates the solver, which holds no state. */
    public NewsvendorSolver() {}

    @Override
    public String model() {
        return "newsvendor";
    }

    @Override
    public String description() {
        return "The best single order for one selling period.";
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
        var caveats = new Caveats();
        var model = new NewsvendorModel(problem, caveats);
        NewsvendorPolicy policy =
                Objects.requireNonNullElseGet(problem.policy(), () -> new NewsvendorPolicy(model.bestOrder()));
        NewsvendorMeasures measures = model.measures(policy.orderQuantity(), null);
        return new NewsvendorSolution(
                caveats.exact(),
                policy,
                measures.totalCost(),
                measures,
                null,
                null,
                caveats.warnings(),
                model.profitBounds());
    }
}
