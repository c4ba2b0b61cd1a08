package dev.inventory.policies.perishable;

import dev.inventory.api.Require;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Caveats;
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
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One perishable problem made ready to compute with, and the answers of both its methods. */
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
        var policy = PerishablePolicy.baseStock(
                LevelSearch.baseStock(system, maxOrder).level());
        Evaluation evaluation = evaluate(policy);
        return solution(policy, evaluation, evaluation.gapTo(optimum()));
    }

    Evaluation evaluate(PerishablePolicy policy) {
        Double level = policy.baseStockLevel();
        return level != null
                ? Evaluation.of(system, new LevelRule(level, level, maxOrder))
                : optimum()
                        .orElseThrow(() -> Require.refusal(
                                "shelfLife",
                                problem.shelfLife(),
                                TableSearch.LIMIT + " Use the method \"base-stock\", or give a smaller maxOrder."));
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
                policy,
                evaluation.cost(),
                measures,
                evaluation.orders(problem.states()),
                gap,
                caveats.warnings());
    }

    private Optional<Evaluation> optimum() {
        return new TableSearch(
                        system,
                        problem.states(),
                        maxOrder,
                        demand -> StateBounds.of(Integer.MAX_VALUE, largestOrder(demand)))
                .optimal();
    }

    /**
     * Returns the largest order that can pay, in steps. With D(t) the demand of t periods, the last of q units is still on the
     * shelf after t periods if D(t) is below q, in whichever order units are sold. At best it saves one lost sale.
     */
    private int largestOrder(SteppedDemand demand) {
        int most = demand.stepsIn(maxOrder);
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
