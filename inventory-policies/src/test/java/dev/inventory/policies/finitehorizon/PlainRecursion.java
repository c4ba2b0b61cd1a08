package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.ProbabilityTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The recursion as the textbook states it, over a wide fixed range of whole positions, for small discrete demands. */
final class PlainRecursion {
    private static final int HIGHEST = 120;

    private final FiniteHorizonProblem problem;
    private final FiniteHorizonPolicy policy;
    private final Map<List<Double>, Double> costs = new HashMap<>();
    private final Map<List<Double>, Double> costsAfterOrdering = new HashMap<>();

    private PlainRecursion(FiniteHorizonProblem problem, FiniteHorizonPolicy policy) {
        this.problem = problem;
        this.policy = policy;
    }

    static double optimalCost(FiniteHorizonProblem problem) {
        return costOf(problem, null);
    }

    static double costOf(FiniteHorizonProblem problem, FiniteHorizonPolicy policy) {
        return new PlainRecursion(problem, policy).cost(0, problem.initialInventory());
    }

    private double cost(int t, double x) {
        if (t == problem.orderingPeriods()) {
            return problem.terminal().holdingCost() * Math.max(x, 0)
                    + problem.terminal().shortageCost() * Math.max(-x, 0);
        }
        List<Double> key = List.of((double) t, x);
        if (!costs.containsKey(key)) {
            costs.put(
                    key,
                    policy == null
                            ? bestChoice(t, x)
                            : choice(t, x, Math.min(policy.orderUpToLevel(t, x), x + problem.maxOrderAt(t))));
        }
        return costs.get(key);
    }

    private double bestChoice(int t, double x) {
        return IntStream.rangeClosed((int) x, (int) Math.min(HIGHEST, x + problem.maxOrderAt(t)))
                .mapToDouble(y -> choice(t, x, y))
                .min()
                .orElseThrow();
    }

    private double choice(int t, double x, double y) {
        List<Double> key = List.of((double) t, y);
        if (!costsAfterOrdering.containsKey(key)) {
            double later = mean(t, d -> cost(t + 1, y - d));
            costsAfterOrdering.put(key, stockCost(t, t, y) + problem.discountFactor() * later);
        }
        double fixed = y > x + 1e-9 ? problem.fixedCost().at(t) : 0;
        return fixed + problem.unitCost().at(t) * (y - x) + costsAfterOrdering.get(key);
    }

    private double stockCost(int t, int period, double stock) {
        if (period > t + problem.leadTime()) {
            return stock > 0
                    ? problem.holdingCost().at(t) * stock
                    : -problem.shortageCost().at(t) * stock;
        }
        return mean(period, d -> stockCost(t, period + 1, stock - d));
    }

    private double mean(int period, DoubleUnaryOperator function) {
        ProbabilityTable table = problem.demands().get(period).table();
        return LongStream.rangeClosed(table.first(), table.last())
                .mapToDouble(d -> table.probability(d) * function.applyAsDouble((double) d))
                .sum();
    }
}
