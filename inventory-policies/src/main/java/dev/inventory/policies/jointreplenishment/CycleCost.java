package dev.inventory.policies.jointreplenishment;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The cost per period of fixed multiples k, as a function of the basic cycle T: A / T + B T.
 *
 * @param perCycle A = K + Σ Kᵢ / kᵢ
 * @param holdingSlope B = Σ kᵢ hᵢ λᵢ / 2
 */
record CycleCost(double perCycle, double holdingSlope) {

    static CycleCost of(JointReplenishmentProblem problem, List<Long> multiples) {
        double perCycle = problem.fixedCost();
        double holdingSlope = 0;
        for (int i = 0; i < multiples.size(); i++) {
            JointItem item = problem.items().get(i);
            double multiple = multiples.get(i).doubleValue();
            perCycle += item.fixedCost() / multiple;
            holdingSlope += item.holdingSlope() * multiple;
        }
        return new CycleCost(perCycle, holdingSlope);
    }

    /** Returns the given multiples with their best cycle. */
    static JointReplenishmentPolicy withBestCycle(JointReplenishmentProblem problem, List<Long> multiples) {
        return new JointReplenishmentPolicy(of(problem, multiples).bestCycle(), multiples);
    }

    static JointReplenishmentSolution evaluate(JointReplenishmentProblem problem, JointReplenishmentPolicy policy) {
        CycleCost cost = of(problem, policy.multiples());
        double cycle = policy.basicCycle();
        List<Double> quantities = IntStream.range(0, problem.items().size())
                .mapToObj(i -> problem.items().get(i).demandRate()
                        * policy.multiples().get(i).doubleValue()
                        * cycle)
                .toList();
        var measures = new JointReplenishmentMeasures(cost.perCycle / cycle, cost.holdingSlope * cycle, quantities);
        return new JointReplenishmentSolution(
                true, policy, measures.orderingCost() + measures.holdingCost(), measures, null, List.of());
    }

    double bestCycle() {
        return Math.sqrt(perCycle / holdingSlope);
    }

    double least() {
        return 2 * Math.sqrt(perCycle * holdingSlope);
    }

    /** Returns the cost after an item's multiple rises by one from the given value. */
    CycleCost raising(JointItem item, double multiple) {
        return new CycleCost(
                perCycle - item.fixedCost() / (multiple * (multiple + 1)), holdingSlope + item.holdingSlope());
    }
}
