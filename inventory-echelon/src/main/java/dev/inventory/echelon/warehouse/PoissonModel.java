package dev.inventory.echelon.warehouse;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.text.internal.Words;
import dev.inventory.echelon.StageMeasures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The exact model, for retailers whose customers come as Poisson processes and all take the same pack. It counts packs. */
final class PoissonModel {
    /** The most arithmetic steps that the exact method may take: some seconds. */
    static final double MOST_STEPS = 5e9;

    private static final String REMEDY = " Use \"method\": \"two-moment\".";

    private final WarehouseProblem problem;
    private final AggregateDemand totals;
    private final Lattice packs;
    private final ProbabilityTable atWarehouse;

    PoissonModel(WarehouseProblem problem) {
        requireSolvable(problem);
        this.problem = problem;
        totals = AggregateDemand.of(problem);
        packs = packs(problem);
        atWarehouse = totals.mean() == 0
                ? ProbabilityTable.certain(0)
                : table(
                        totals.dominant(),
                        problem.warehouse().leadTime() / totals.dominant().mean() * totals.mean());
    }

    /** Returns whether the model covers the problem, within about the given number of arithmetic steps. */
    static boolean costsAtMost(WarehouseProblem problem, double steps) {
        Lattice packs = packs(problem);
        WarehousePolicy policy = problem.policy();
        boolean splitsPacks = policy != null
                && packs.step() > 1
                && Stream.concat(Stream.of(policy.warehouseLevel()), policy.retailerLevels().stream())
                        .anyMatch(level -> level % packs.step() != 0);
        return !splitsPacks
                && problem.retailers().stream().allMatch(retailer -> isPoisson(retailer, packs))
                && steps(problem) <= steps;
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
            var outstanding = outstanding(retailer);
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
        List<Double> levels = new ArrayList<>();
        for (double level : policy.retailerLevels()) {
            levels.add(inPacks("policy.retailerLevels[" + levels.size() + "]", level));
        }
        return outcome((long) inPacks("policy.warehouseLevel", policy.warehouseLevel()), levels);
    }

    private double inPacks(String field, double level) {
        if (packs.step() > 1 && level % packs.step() != 0) {
            throw Require.refusal(
                    field, level, "The exact method needs whole packs of " + Words.number(packs.step()) + "." + REMEDY);
        }
        return packs.toSteps(Require.whole(field, level));
    }

    /** Measures a warehouse level with the given retailer levels, or else with the best ones. All are in packs. */
    private PricedPolicy outcome(long warehouseLevel, @Nullable List<Double> given) {
        List<Double> levels = new ArrayList<>();
        List<RetailerMeasures> retailers = new ArrayList<>();
        for (Retailer retailer : problem.retailers()) {
            ProbabilityTable onOrder = onOrder(retailer, warehouseLevel);
            double level = given == null
                    ? Quantiles.ofOdds(onOrder, retailer.shortageCost(), retailer.holdingCost())
                    : given.get(levels.size());
            levels.add(packs.toUnits(level));
            double fillRate =
                    level == 0 && retailer.leadTime() == 0 ? warehouseFillRate(warehouseLevel) : onOrder.cdf(level - 1);
            retailers.add(new RetailerMeasures(
                    packs.toUnits(onOrder.expectedExcess(level)),
                    packs.toUnits(onOrder.expectedShortage(level)),
                    retailer.demand().mean() * retailer.leadTime(),
                    onOrder.cdf(level),
                    fillRate));
        }
        double level = (double) warehouseLevel;
        var warehouse = new StageMeasures(
                packs.toUnits(atWarehouse.expectedExcess(level)),
                packs.toUnits(atWarehouse.expectedShortage(level)),
                totals.mean() * problem.warehouse().leadTime());
        return PricedPolicy.of(problem, new WarehousePolicy(packs.toUnits(level), levels), warehouse, retailers);
    }

    private ProbabilityTable onOrder(Retailer retailer, long warehouseLevel) {
        if (warehouseLevel == 0) {
            return table(retailer.demand(), problem.warehouse().leadTime() + retailer.leadTime());
        }
        var outstanding = outstanding(retailer);
        outstanding.lowerWarehouseTo(warehouseLevel);
        return outstanding.table();
    }

    private OutstandingOrders outstanding(Retailer retailer) {
        return new OutstandingOrders(
                atWarehouse, table(retailer.demand(), retailer.leadTime()), retailer, totals.shareOf(retailer));
    }

    private ProbabilityTable table(Demand demand, double periods) {
        return packs.tabulate(demand.over(periods));
    }

    private static Lattice packs(WarehouseProblem problem) {
        return AggregateDemand.of(problem)
                .dominant()
                .customers()
                .flatMap(customers -> Lattice.through(Math.rint(customers.size().mean())))
                .orElse(Lattice.UNITS);
    }

    private double warehouseFillRate(long level) {
        return problem.warehouse().leadTime() == 0 ? 1 : atWarehouse.cdf((double) (level - 1));
    }

    private static void requireSolvable(WarehouseProblem problem) {
        Lattice packs = packs(problem);
        for (int i = 0; i < problem.retailers().size(); i++) {
            if (!isPoisson(problem.retailers().get(i), packs)) {
                throw new InvalidInputException(
                        "retailers[" + i + "].demand",
                        "The exact method needs Poisson demand, in units or in one pack for all, and that of retailers["
                                + i + "] is not." + REMEDY);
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

    private static boolean isPoisson(Retailer retailer, Lattice packs) {
        Demand demand = retailer.demand();
        return demand.customers()
                .map(customers -> customers.size().mean() == packs.step()
                        && customers.size().variance() == 0)
                .orElse(demand.mean() == 0 && demand.variance() == 0);
    }

    /** Each warehouse level costs a pass over each retailer's table, and a table spans some twenty deviations. */
    private static double steps(WarehouseProblem problem) {
        double pack = packs(problem).step();
        double mean =
                AggregateDemand.of(problem).mean() / pack * problem.warehouse().leadTime();
        double levels = 20 * Math.sqrt(mean) + 20;
        WarehousePolicy policy = problem.policy();
        if (policy != null && policy.warehouseLevel() > 0) {
            levels = Math.max(levels, levels / 2 + mean - policy.warehouseLevel() / pack);
        }
        double values = levels;
        for (Retailer retailer : problem.retailers()) {
            values += 20 * Math.sqrt(retailer.demand().mean() / pack * retailer.leadTime()) + 20;
        }
        return levels * values;
    }
}
