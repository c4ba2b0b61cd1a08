package dev.inventory.echelon.serial;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.internal.Lazy;
import dev.inventory.api.text.internal.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A serial problem in the terms of its recursions. Stages count from 0 at the supplier's end. */
final class SerialChain {
    /** Tables take 40 bytes a value, and every stage's is held at once. */
    private static final double MOST_VALUES = 1_500_000;

    private final SerialProblem problem;
    private final double totalLeadTime;
    private final @Nullable CoarseDemand coarse;
    private final Demand[] leadTimeDemands;
    private final boolean pointMasses;
    private final PointArithmetic arithmetic;

    SerialChain(SerialProblem problem) {
        this.problem = problem;
        totalLeadTime =
                problem.stages().stream().mapToDouble(SerialStage::leadTime).sum();
        Demand given = problem.demand();
        Lazy<Demand[]> exact = new Lazy<>(() -> leadTimeDemands(given));
        boolean listable = given.variance() == 0
                || totalLeadTime == 0
                || (PointMasses.describe(given)
                        && (hasShortTables(given) || hasFewValues(given))
                        && Arrays.stream(exact.get()).allMatch(PointMasses::describe));
        coarse = listable || given.isDivisible() || !PointMasses.describe(given)
                ? null
                : CoarseDemand.of(given, totalLeadTime);
        leadTimeDemands = coarse == null ? exact.get() : leadTimeDemands(coarse.demand());
        pointMasses = listable || coarse != null;
        arithmetic = new PointArithmetic(demandPerPeriod(), totalLeadTime);
    }

    int size() {
        return leadTimeDemands.length;
    }

    Demand demandPerPeriod() {
        return coarse == null ? problem.demand() : coarse.demand();
    }

    Demand leadTimeDemand(int stage) {
        return leadTimeDemands[stage];
    }

    double leadTime(int stage) {
        return problem.stages().get(stage).leadTime();
    }

    double shortageCost() {
        return problem.shortageCost();
    }

    /** Returns the local holding cost, which is zero for the outside supplier, stage −1. */
    double holdingCost(int stage) {
        return stage < 0 ? 0 : problem.stages().get(stage).holdingCost();
    }

    double lastHoldingCost() {
        return holdingCost(size() - 1);
    }

    double echelonHoldingCost(int stage) {
        return holdingCost(stage) - holdingCost(stage - 1);
    }

    double transitCost() {
        double cost = 0;
        for (int j = 1; j < size(); j++) {
            cost += holdingCost(j - 1) * leadTimeDemands[j].mean();
        }
        return cost;
    }

    /** Returns whether demand is random and in whole units, so that levels must be whole. */
    boolean isDiscrete() {
        return problem.demand().isDiscrete() && problem.demand().variance() > 0 && totalLeadTime > 0;
    }

    /** Returns whether the recursions list the values of demand, and need no grid. */
    boolean hasPointMasses() {
        return pointMasses;
    }

    PointArithmetic arithmetic() {
        return arithmetic;
    }

    /** Starts an answer's caveats. Of the exact demands only the shortest lead time's adds warnings, since longer ones have the same faults to a lesser degree. */
    Caveats caveats() {
        var caveats = new Caveats();
        if (coarse != null) {
            double error = (shortageCost() + 2 * lastHoldingCost()) * coarse.errorBound(totalLeadTime);
            return caveats.from(problem.demand())
                    .approximate(
                            "Demand takes too many values over the lead times to list, so it is rounded to steps of "
                                    + Words.number(coarse.step()) + ". The cost is off by at most "
                                    + Words.number(error, 2) + ".");
        }
        Demand shortest = null;
        for (Demand demand : leadTimeDemands) {
            if (!demand.isExact()) {
                caveats.from(demand);
            } else if (demand.variance() > 0 && (shortest == null || demand.variance() < shortest.variance())) {
                shortest = demand;
            }
        }
        return shortest == null ? caveats : caveats.from(shortest);
    }

    /** Stages with the same lead time share one demand, and so one table. */
    private Demand[] leadTimeDemands(Demand perPeriod) {
        Map<Double, Demand> byLeadTime = new HashMap<>();
        return IntStream.range(0, problem.stages().size())
                .mapToObj(j -> byLeadTime.computeIfAbsent(leadTime(j), periods -> over(perPeriod, j)))
                .toArray(Demand[]::new);
    }

    private boolean hasShortTables(Demand perPeriod) {
        // Only a table's body grows with the lead time, by twenty deviations.
        double length = problem.stages().stream()
                .mapToDouble(SerialStage::leadTime)
                .distinct()
                .map(periods -> Grids.tableLength(perPeriod) + 20 * perPeriod.sd() * (Math.sqrt(periods) - 1))
                .sum();
        return Lattice.of(perPeriod)
                .filter(lattice -> length <= MOST_VALUES * lattice.step())
                .isPresent();
    }

    /** A few values can be listed however far apart they are. */
    private boolean hasFewValues(Demand perPeriod) {
        return !perPeriod.isDivisible()
                && PointMasses.of(perPeriod.over(Math.ceil(totalLeadTime)))
                        .filter(total ->
                                (double) total.size() * problem.stages().size() <= MOST_VALUES)
                        .isPresent();
    }

    private Demand over(Demand perPeriod, int stage) {
        try {
            return perPeriod.over(leadTime(stage));
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException("stages[" + stage + "].leadTime", refusal.getMessage());
        }
    }
}
