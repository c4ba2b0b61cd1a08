package dev.inventory.policies.perishable;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.solver.Gap;
import dev.inventory.policies.markov.Evaluation;
import dev.inventory.policies.markov.LevelRule;
import dev.inventory.policies.markov.LevelSearch;
import dev.inventory.policies.markov.StateBounds;
import dev.inventory.policies.markov.SteppedDemand;
import dev.inventory.policies.markov.StockSystem;
import dev.inventory.policies.markov.TableSearch;
import dev.inventory.policies.montecarlo.ProcessCosts;
import dev.inventory.policies.montecarlo.Totals;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One perishable problem made ready to compute with, and the answers of all its methods. */
final class PerishableModel {
    final StockSystem system;
    private final PerishableProblem problem;
    private final double maxOrder;

    PerishableModel(PerishableProblem problem) {
        this.problem = problem;
        maxOrder = Objects.requireNonNullElse(problem.maxOrder(), Double.POSITIVE_INFINITY);
        system = new StockSystem(
                problem.demand(),
                problem.leadTime(),
                problem.shelfLife(),
                problem.issue() == Issue.LIFO,
                maxOrder,
                new ProcessCosts(
                        0, problem.unitCost(), problem.holdingCost(), problem.shortageCost(), 0, problem.wasteCost()));
    }

    /** Returns the problem's policy, or else the optimal one. */
    PerishablePolicy policy() {
        return Objects.requireNonNullElse(problem.policy(), new PerishablePolicy(PerishablePolicy.Rule.OPTIMAL, null));
    }

    PerishableSolution exact() {
        return solution(policy(), evaluate(policy()), null);
    }

    PerishableSolution bestBaseStock() {
        LevelRule rule = LevelSearch.baseStock(system);
        Evaluation evaluation = Evaluation.of(system, rule);
        Gap gap = evaluation.gapTo(optimum(List.of()));
        if (problem.leadTime() >= problem.shelfLife()) {
            evaluation
                    .caveats()
                    .warn(
                            "With a lead time as long as the shelf life, the method \"capped-base-stock\" can cost far less.");
        }
        return solution(policyOf(rule), evaluation, gap);
    }

    PerishableSolution bestCappedBaseStock() {
        LevelRule rule = LevelSearch.cappedBaseStock(system);
        Evaluation evaluation = Evaluation.of(system, rule);
        return solution(policyOf(rule), evaluation, evaluation.gapTo(optimum(List.of())));
    }

    Evaluation evaluate(PerishablePolicy policy) {
        Double level = policy.baseStockLevel();
        double cap = Math.min(maxOrder, Objects.requireNonNullElse(policy.orderCap(), maxOrder));
        return level != null
                ? Evaluation.of(system, new LevelRule(level, level, cap))
                : optimum(problem.states()).orElseThrow(this::tooLarge);
    }

    PerishableSolution solution(PerishablePolicy policy, Evaluation evaluation, @Nullable Gap gap) {
        Totals period = evaluation.perPeriod();
        var measures = new PerishableMeasures(
                problem.unitCost() * period.bought,
                problem.wasteCost() * period.wasted,
                problem.holdingCost() * period.onHand,
                problem.shortageCost() * period.unserved,
                period.timeWithoutShortage,
                period.fillRate(),
                period.onHand,
                period.unserved,
                period.wasted);
        Caveats caveats = evaluation.caveats();
        return new PerishableSolution(
                caveats.exact(),
                policy.baseStockLevel() == null && evaluation.rule() instanceof LevelRule levels
                        ? policyOf(levels)
                        : policy,
                evaluation.cost(),
                measures,
                evaluation.orders(problem.states()),
                gap,
                caveats.warnings());
    }

    private PerishablePolicy policyOf(LevelRule rule) {
        return new PerishablePolicy(
                PerishablePolicy.Rule.BASE_STOCK,
                rule.level(),
                rule.cap() < Math.min(rule.level(), maxOrder) ? rule.cap() : null);
    }

    private InvalidInputException tooLarge() {
        boolean life = problem.shelfLife() >= problem.leadTime();
        return Require.refusal(
                life ? "shelfLife" : "leadTime",
                life ? problem.shelfLife() : problem.leadTime(),
                TableSearch.LIMIT + " Use the method \"capped-base-stock\", or give a smaller maxOrder.");
    }

    private Optional<Evaluation> optimum(List<List<Double>> states) {
        if (problem.shelfLife() == 1) {
            return Optional.of(Evaluation.ofSinglePeriods(system, newsvendorOrder()));
        }
        return new TableSearch(system, states, demand -> StateBounds.of(Integer.MAX_VALUE, largestOrder(demand)))
                .optimal(() -> List.of(LevelSearch.baseStock(system), LevelSearch.cappedBaseStock(system)));
    }

    /** With a life of one period no two deliveries meet, so each is a newsvendor's whatever the lead time. */
    private double newsvendorOrder() {
        double underage = problem.shortageCost() - problem.unitCost();
        double overage = problem.wasteCost() + problem.unitCost();
        if (underage <= 0) {
            return 0;
        }
        double wanted = overage == 0
                ? problem.demand().upperQuantile(ProbabilityTable.TAIL_MASS)
                : Quantiles.ofOdds(problem.demand(), underage, overage);
        return Math.max(0, Math.min(maxOrder, wanted));
    }

    /**
     * Returns the largest order that can pay, in steps. With D(t) the demand of t periods, the last of q units is still on the
     * shelf after t periods if D(t) is below q, in whichever order units are sold. At best it saves one lost sale. Under
     * certain demand, a unit for a later period is better ordered later. The answer stops one step past the limit on an order.
     */
    private int largestOrder(SteppedDemand demand) {
        int most = demand.stepsIn(maxOrder + demand.step());
        if (problem.demand().variance() == 0) {
            most = Math.min(most, (int) demand.table().last());
        }
        double[] holding = new double[most];
        ProbabilityTable total = demand.table();
        for (int age = 1; age < problem.shelfLife(); age++) {
            for (int units = 0; units < most; units++) {
                holding[units] += problem.holdingCost() * total.cdf(units);
            }
            total = demand.addPeriod(total, most);
        }
        int order = 0;
        while (order < most
                && problem.shortageCost() * total.survival(order)
                        > problem.unitCost() + holding[order] + problem.wasteCost() * total.cdf(order)) {
            order++;
        }
        return order;
    }
}
