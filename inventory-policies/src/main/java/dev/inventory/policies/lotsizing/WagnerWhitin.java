package dev.inventory.policies.lotsizing;

import dev.inventory.api.Require;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.api.text.internal.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The recursion of Wagner and Whitin (1958). Some optimal plan orders only when stock is zero, so the least cost of the
 * first t periods is the least, over the period s of the last order, of the cost before s and that order's cost.
 */
public final class WagnerWhitin implements PolicySolver<LotSizingProblem, LotSizingSolution> {
    private static final double ROUNDING = 1e-15;

    /** Fractions that should cancel leave a shortage of up to this share of the units received. */
    private static final double SHORTFALL_IGNORED = 1e-11;

    /** Creates the solver, which holds no state. */
    public WagnerWhitin() {}

    @Override
    public String model() {
        return "lot-sizing";
    }

    @Override
    public String description() {
        return "The cheapest orders for known demand that changes by period.";
    }

    @Override
    public Class<LotSizingProblem> problemType() {
        return LotSizingProblem.class;
    }

    @Override
    public Class<LotSizingSolution> solutionType() {
        return LotSizingSolution.class;
    }

    @Override
    public LotSizingSolution solve(LotSizingProblem problem) {
        return evaluate(problem, Objects.requireNonNullElseGet(problem.policy(), () -> cheapestPlan(problem)));
    }

    private static LotSizingPolicy cheapestPlan(LotSizingProblem problem) {
        double[] demands =
                problem.demands().stream().mapToDouble(Double::doubleValue).toArray();
        int[] lastOrder = lastOrders(problem, demands);
        double[] quantities = new double[demands.length];
        for (int end = demands.length; end > 0; end = lastOrder[end]) {
            quantities[lastOrder[end]] =
                    Arrays.stream(demands, lastOrder[end], end).sum();
        }
        return new LotSizingPolicy(Arrays.stream(quantities).boxed().toList());
    }

    /** Returns, for each number of periods, when the cheapest plan for them places its last order. */
    private static int[] lastOrders(LotSizingProblem problem, double[] demands) {
        int periods = demands.length;
        double[] holdingCosts = IntStream.range(0, periods)
                .mapToDouble(problem.holdingCost()::at)
                .toArray();
        double[] least = new double[periods + 1];
        Arrays.fill(least, 1, periods + 1, Double.POSITIVE_INFINITY);
        int[] lastOrder = new int[periods + 1];
        for (int start = 0; start < periods; start++) {
            Search.stopIfCancelled();
            double cost = least[start];
            double setup = problem.fixedCost().at(start);
            double perUnit = problem.unitCost().at(start);
            for (int t = start; t < periods; t++) {
                if (demands[t] > 0) {
                    cost += setup + perUnit * demands[t];
                    setup = 0;
                }
                perUnit += holdingCosts[t];
                // A tie goes to the later order, which holds less stock.
                if (cost <= least[t + 1] * (1 + ROUNDING)) {
                    least[t + 1] = cost;
                    lastOrder[t + 1] = start;
                }
            }
        }
        return lastOrder;
    }

    private static LotSizingSolution evaluate(LotSizingProblem problem, LotSizingPolicy policy) {
        double ordering = 0;
        double holding = 0;
        double purchases = 0;
        int orders = 0;
        double stock = 0;
        double received = 0;
        for (int t = 0; t < problem.demands().size(); t++) {
            double quantity = policy.orderQuantities().get(t);
            received += quantity;
            stock += quantity - problem.demands().get(t);
            if (stock < -SHORTFALL_IGNORED * received) {
                throw Require.refusal(
                        "policy.orderQuantities[" + t + "]",
                        quantity,
                        "That period is " + Words.number(-stock, 12) + " short. Order more by then.");
            }
            if (quantity > 0) {
                orders++;
                ordering += problem.fixedCost().at(t);
            }
            purchases += problem.unitCost().at(t) * quantity;
            holding += problem.holdingCost().at(t) * Math.max(0, stock);
        }
        return new LotSizingSolution(
                true,
                policy,
                ordering + holding + purchases,
                new LotSizingMeasures(ordering, holding, purchases, orders),
                List.of());
    }
}
