package dev.inventory.policies.lostsales;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.Gap;
import dev.inventory.policies.markov.Evaluation;
import dev.inventory.policies.markov.LevelRule;
import dev.inventory.policies.markov.StateBounds;
import dev.inventory.policies.markov.SteppedDemand;
import dev.inventory.policies.markov.StockSystem;
import dev.inventory.policies.markov.TableSearch;
import dev.inventory.policies.montecarlo.ProcessCosts;
import dev.inventory.policies.montecarlo.Totals;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One lost-sales problem made ready to compute with, and the answers of all its methods. */
final class LostSalesModel {
    static final LostSalesPolicy OPTIMAL = new LostSalesPolicy(LostSalesPolicy.Rule.OPTIMAL, null, null, null);
    static final LostSalesPolicy MYOPIC = new LostSalesPolicy(LostSalesPolicy.Rule.MYOPIC, null, null, null);

    final StockSystem system;
    private final LostSalesProblem problem;

    LostSalesModel(LostSalesProblem problem) {
        this.problem = problem;
        system = new StockSystem(
                problem.demand(),
                problem.leadTime(),
                StockSystem.KEEPS,
                false,
                new ProcessCosts(problem.fixedCost(), 0, problem.holdingCost(), problem.shortageCost(), 0, 0));
    }

    /** Returns the problem's policy, or else the optimal one. */
    LostSalesPolicy policy() {
        return Objects.requireNonNullElse(problem.policy(), OPTIMAL);
    }

    LostSalesSolution exact() {
        return solution(policy(), evaluate(policy()), null);
    }

    /** Answers with a heuristic's policy and its gap, unless the problem gives a policy. */
    LostSalesSolution heuristic(Function<StockSystem, LostSalesPolicy> method) {
        if (problem.policy() != null) {
            return exact();
        }
        LostSalesPolicy policy = method.apply(system);
        Evaluation evaluation = evaluate(policy);
        return solution(policy, evaluation, evaluation.gapTo(optimum()));
    }

    Evaluation evaluate(LostSalesPolicy policy) {
        return switch (policy.rule()) {
            case OPTIMAL -> optimum().orElseThrow(this::tooLarge);
            case MYOPIC ->
                search(demand -> LostSalesBounds.withoutFixedCost(problem, demand))
                        .myopic()
                        .orElseThrow(this::tooLarge);
            case BASE_STOCK -> {
                double level = Objects.requireNonNull(policy.baseStockLevel());
                yield Evaluation.of(
                        system,
                        new LevelRule(
                                Objects.requireNonNullElse(policy.reorderPoint(), level),
                                level,
                                Objects.requireNonNullElse(policy.orderCap(), Double.POSITIVE_INFINITY)));
            }
        };
    }

    LostSalesSolution solution(LostSalesPolicy policy, Evaluation evaluation, @Nullable Gap gap) {
        Totals period = evaluation.perPeriod();
        var measures = new LostSalesMeasures(
                problem.fixedCost() * period.orders,
                problem.holdingCost() * period.onHand,
                problem.shortageCost() * period.unserved,
                period.timeWithoutShortage,
                period.fillRate(),
                period.onHand,
                period.unserved,
                period.orders);
        Caveats caveats = evaluation.caveats();
        return new LostSalesSolution(
                caveats.exact(),
                policy,
                evaluation.cost(),
                measures,
                evaluation.orders(problem.states()),
                gap,
                caveats.warnings());
    }

    private Optional<Evaluation> optimum() {
        return search(demand -> problem.fixedCost() == 0
                        ? LostSalesBounds.withoutFixedCost(problem, demand)
                        : LostSalesBounds.withFixedCost(problem, demand))
                .optimal();
    }

    private TableSearch search(Function<SteppedDemand, StateBounds> bounds) {
        return new TableSearch(system, problem.states(), Double.POSITIVE_INFINITY, bounds);
    }

    private InvalidInputException tooLarge() {
        String method = problem.fixedCost() == 0 ? "capped-base-stock" : "s-s";
        return Require.refusal(
                "leadTime", problem.leadTime(), TableSearch.LIMIT + " Use the method \"" + method + "\".");
    }
}
