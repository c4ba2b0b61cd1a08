package dev.inventory.policies.lostsales;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.Gap;
import dev.inventory.policies.markov.Evaluation;
import dev.inventory.policies.markov.LevelRule;
import dev.inventory.policies.markov.LevelSearch;
import dev.inventory.policies.markov.StockSystem;
import dev.inventory.policies.markov.TableSearch;
import dev.inventory.policies.montecarlo.ProcessCosts;
import dev.inventory.policies.montecarlo.Totals;
import java.util.List;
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
                Double.POSITIVE_INFINITY,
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
        return solution(policy, evaluation, evaluation.gapTo(optimum(List.of())));
    }

    Evaluation evaluate(LostSalesPolicy policy) {
        return switch (policy.rule()) {
            case OPTIMAL -> optimum(problem.states()).orElseThrow(this::tooLarge);
            case MYOPIC ->
                new TableSearch(system, problem.states(), demand -> LostSalesBounds.withoutFixedCost(problem, demand))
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
                policy.equals(OPTIMAL) && evaluation.rule() instanceof LevelRule levels ? policyOf(levels) : policy,
                evaluation.cost(),
                measures,
                evaluation.orders(problem.states()),
                gap,
                caveats.warnings());
    }

    private Optional<Evaluation> optimum(List<List<Double>> states) {
        boolean free = problem.fixedCost() == 0;
        return new TableSearch(
                        system,
                        states,
                        demand -> free
                                ? LostSalesBounds.withoutFixedCost(problem, demand)
                                : LostSalesBounds.withFixedCost(problem, demand))
                .optimal(() -> List.of(
                        LevelSearch.baseStock(system),
                        free ? LevelSearch.cappedBaseStock(system) : LevelSearch.reorderPoint(system)));
    }

    private static LostSalesPolicy policyOf(LevelRule rule) {
        return new LostSalesPolicy(
                LostSalesPolicy.Rule.BASE_STOCK,
                rule.level(),
                rule.reorderPoint() < rule.level() ? rule.reorderPoint() : null,
                rule.cap() < rule.level() ? rule.cap() : null);
    }

    private InvalidInputException tooLarge() {
        String method = problem.fixedCost() == 0 ? "capped-base-stock" : "s-s";
        return Require.refusal(
                "leadTime", problem.leadTime(), TableSearch.LIMIT + " Use the method \"" + method + "\".");
    }
}
