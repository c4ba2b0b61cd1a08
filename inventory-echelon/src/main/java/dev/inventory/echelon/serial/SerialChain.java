package dev.inventory.echelon.serial;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Caveats;

/** A serial problem in the terms of its recursions. Stages count from 0 at the supplier's end. */
final class SerialChain {
    /** Tables take 40 bytes a value, and every stage's is held at once. */
    private static final double MOST_TABLE_VALUES = 1_500_000;

    private final SerialProblem problem;
    private final Demand[] leadTimeDemands;
    private boolean discrete = true;
    private double tableValues;

    SerialChain(SerialProblem problem) {
        this.problem = problem;
        leadTimeDemands = new Demand[problem.stages().size()];
        for (int j = 0; j < leadTimeDemands.length; j++) {
            leadTimeDemands[j] = sharedOrNewDemand(j);
        }
    }

    int size() {
        return leadTimeDemands.length;
    }

    Demand demandPerPeriod() {
        return problem.demand();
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

    boolean isDiscrete() {
        return discrete;
    }

    boolean fitsTables() {
        return discrete && tableValues <= MOST_TABLE_VALUES;
    }

    /** Starts an answer's caveats. Only the shortest lead time speaks, since longer ones repeat its warnings more mildly. */
    Caveats caveats() {
        var caveats = new Caveats();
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
    private Demand sharedOrNewDemand(int stage) {
        for (int j = stage - 1; j >= 0; j--) {
            if (leadTime(j) == leadTime(stage)) {
                return leadTimeDemands[j];
            }
        }
        Demand demand = over(stage);
        discrete &= demand.isDiscrete();
        // Twenty deviations cover a bell; a geometric tail falls by a factor e every variance / mean units.
        tableValues += 20 * demand.sd() + (demand.mean() > 0 ? 45 * demand.variance() / demand.mean() : 0);
        return demand;
    }

    private Demand over(int stage) {
        try {
            return problem.demand().over(leadTime(stage));
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException("stages[" + stage + "].leadTime", refusal.getMessage());
        }
    }
}
