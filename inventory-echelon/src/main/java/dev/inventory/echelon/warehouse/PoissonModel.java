package dev.inventory.echelon.warehouse;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Quantiles;
import dev.inventory.api.internal.Words;
import dev.inventory.echelon.StageMeasures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exact model, for retailers with Poisson demand. */
final class PoissonModel {
    /** Some seconds of work. */
    static final double MOST_STEPS = 5e9;

    private static final String REMEDY = " Use \"method\": \"two-moment\".";

    private final WarehouseProblem problem;
    private final AggregateDemand totals;
    private final ProbabilityTable atWarehouse;

    PoissonModel(WarehouseProblem problem) {
        requireSolvable(problem);
        this.problem = problem;
        totals = AggregateDemand.of(problem);
        atWarehouse = totals.mean() == 0
                ? ProbabilityTable.certain(0)
                : totals.dominant()
                        .over(problem.warehouse().leadTime() / totals.dominant().mean() * totals.mean())
                        .table();
    }

    /** Returns whether the model covers the problem, within about the given number of arithmetic steps. */
    static boolean costsAtMost(WarehouseProblem problem, double steps) {
        return problem.retailers().stream().allMatch(PoissonModel::isPoisson) && steps(problem) <= steps;
    }

    /**
     * Tries every warehouse level that can be best. One more unit there costs h₀ P(D₀ ≤ S₀) and saves at most b P(D₀ &gt; S₀),
     * with b the mean shortage cost, which gives the upper bound. Below the least demand in the table the warehouse holds
     * nothing, and a lower level only adds independent noise to the retailers, which gives the lower bound.
     */
    PricedPolicy optimize() {
        long lowest = atWarehouse.first();
        long highest = (long) Quantiles.ofOdds(
                atWarehouse, totals.shortageCost(), problem.warehouse().holdingCost());
        double[] costs = new double[(int) (highest - lowest + 1)];
        Arrays.setAll(
                costs, k -> problem.warehouse().holdingCost() * atWarehouse.expectedExcess((double) (lowest + k)));
        for (Retailer retailer : problem.retailers()) {
            var outstanding = new OutstandingOrders(atWarehouse, retailer, totals.shareOf(retailer));
            for (int k = costs.length - 1; k >= 0; k--) {
                outstanding.lowerWarehouseTo(lowest + k);
                costs[k] += outstanding.leastCost();
            }
        }
        double tied = Arrays.stream(costs).min().orElseThrow() * (1 + Quantiles.TIE);
        int first = 0;
        while (costs[first] > tied) {
            first++;
        }
        PricedPolicy best = outcome(lowest + first, null);
        // With a single retailer all levels below the bound tie with it, and the smallest is wanted.
        return first == 0 && problem.retailers().size() == 1 ? outcome(0, null) : best;
    }

    PricedPolicy evaluate(WarehousePolicy policy) {
        for (int i = 0; i < policy.retailerLevels().size(); i++) {
            Require.whole(
                    "policy.retailerLevels[" + i + "]", policy.retailerLevels().get(i));
        }
        return outcome((long) Require.whole("policy.warehouseLevel", policy.warehouseLevel()), policy.retailerLevels());
    }

    /** Measures a warehouse level with the given retailer levels, or else with the best ones. */
    private PricedPolicy outcome(long warehouseLevel, @Nullable List<Double> given) {
        List<Double> levels = new ArrayList<>();
        List<RetailerMeasures> retailers = new ArrayList<>();
        for (Retailer retailer : problem.retailers()) {
            ProbabilityTable onOrder = onOrder(retailer, warehouseLevel);
            double level = given == null
                    ? Quantiles.ofOdds(onOrder, retailer.shortageCost(), retailer.holdingCost())
                    : given.get(levels.size());
            levels.add(level);
            double fillRate =
                    level == 0 && retailer.leadTime() == 0 ? warehouseFillRate(warehouseLevel) : onOrder.cdf(level - 1);
            retailers.add(new RetailerMeasures(
                    onOrder.expectedExcess(level),
                    onOrder.expectedShortage(level),
                    retailer.demand().mean() * retailer.leadTime(),
                    onOrder.cdf(level),
                    fillRate));
        }
        double level = (double) warehouseLevel;
        var warehouse = new StageMeasures(
                atWarehouse.expectedExcess(level),
                atWarehouse.expectedShortage(level),
                totals.mean() * problem.warehouse().leadTime());
        return PricedPolicy.of(problem, new WarehousePolicy(level, levels), warehouse, retailers);
    }

    private ProbabilityTable onOrder(Retailer retailer, long warehouseLevel) {
        if (warehouseLevel == 0) {
            return retailer.demand()
                    .over(problem.warehouse().leadTime() + retailer.leadTime())
                    .table();
        }
        var outstanding = new OutstandingOrders(atWarehouse, retailer, totals.shareOf(retailer));
        outstanding.lowerWarehouseTo(warehouseLevel);
        return outstanding.table();
    }

    private double warehouseFillRate(long level) {
        return problem.warehouse().leadTime() == 0 ? 1 : atWarehouse.cdf((double) (level - 1));
    }

    private static void requireSolvable(WarehouseProblem problem) {
        for (int i = 0; i < problem.retailers().size(); i++) {
            if (!isPoisson(problem.retailers().get(i))) {
                throw new InvalidInputException(
                        "retailers[" + i + "].demand",
                        "The exact method needs Poisson demand, and that of retailers[" + i + "] is not." + REMEDY);
            }
        }
        double steps = steps(problem);
        if (steps > MOST_STEPS) {
            throw new InvalidInputException(
                    "retailers",
                    "The exact method would take about " + Words.number(steps, 1) + " steps, and its limit is "
                            + Words.number(MOST_STEPS) + "." + REMEDY);
        }
    }

    private static boolean isPoisson(Retailer retailer) {
        Demand demand = retailer.demand();
        return demand.customers()
                .map(customers -> customers.size().mean() == 1)
                .orElse(demand.mean() == 0 && demand.variance() == 0);
    }

    /** Each warehouse level costs a pass over each retailer's table, and a table spans some twenty deviations. */
    private static double steps(WarehouseProblem problem) {
        double mean = AggregateDemand.of(problem).mean() * problem.warehouse().leadTime();
        double levels = 20 * Math.sqrt(mean) + 20;
        WarehousePolicy policy = problem.policy();
        if (policy != null && policy.warehouseLevel() > 0) {
            levels = Math.max(levels, levels / 2 + mean - policy.warehouseLevel());
        }
        double values = levels;
        for (Retailer retailer : problem.retailers()) {
            values += 20 * Math.sqrt(retailer.demand().mean() * retailer.leadTime()) + 20;
        }
        return levels * values;
    }
}
