package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Grids;
import dev.inventory.api.internal.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A policy's measures, from the distribution of the position carried forward period by period. Tables carry it exactly.
 * Other demand is shared between the points of a grid that starts at each reorder point, so that the error is a smooth
 * multiple of the step's square.
 */
final class ForwardPass {
    private final Horizon horizon;
    private final FiniteHorizonProblem problem;
    private final FiniteHorizonPolicy policy;
    private final double step;

    /** The positions after the current period's order. */
    private List<Lattice> positions = new ArrayList<>();

    private double orderingCost;
    private double purchaseCost;
    private double holdingCost;
    private double shortageCost;
    private double periodsInStock;
    private double unserved;
    private double orders;

    ForwardPass(Horizon horizon, FiniteHorizonPolicy policy, double step) {
        this.horizon = horizon;
        problem = horizon.problem;
        this.policy = policy;
        this.step = step;
    }

    /** Returns the position at or below which an order is placed. At S itself there is nothing to order. */
    static double threshold(FiniteHorizonPolicy policy, int t) {
        double level = policy.orderUpToLevels().get(t);
        return Math.min(policy.reorderPoints().get(t), Math.nextDown(level - 1e-14 * Math.abs(level)));
    }

    FiniteHorizonMeasures run() {
        List<Double> safetyStocks = new ArrayList<>();
        double meanPosition = problem.initialInventory();
        double discount = 1;
        double asked = 0;
        for (int t = 0; t < horizon.periods; t++) {
            Search.stopIfCancelled();
            positions = notOrdering(t);
            meanPosition = order(t, meanPosition, discount);
            safetyStocks.add(meanPosition - horizon.cover(t).protection().mean());
            meetDemand(t, discount);
            asked += horizon.demand(t + problem.leadTime()).mean();
            meanPosition -= horizon.demand(t).mean();
            discount *= problem.discountFactor();
        }
        return new FiniteHorizonMeasures(
                orderingCost,
                purchaseCost,
                holdingCost,
                shortageCost,
                discount * terminalCost(),
                periodsInStock / horizon.periods,
                asked > 0 ? 1 - unserved / asked : 1,
                orders,
                safetyStocks);
    }

    /** Returns the positions at the start of a period that lie above its reorder point. */
    private List<Lattice> notOrdering(int t) {
        double threshold = threshold(policy, t);
        List<Lattice> next = new ArrayList<>();
        if (t == 0) {
            Lattice.addTo(next, new Lattice(problem.initialInventory(), step, new double[] {1}).above(threshold));
        }
        for (Lattice lattice : positions) {
            Demand demand = horizon.demand(t - 1);
            if (horizon.tabulated) {
                ProbabilityTable table = demand.table();
                Lattice.addTo(
                        next,
                        lattice.less((double) table.first(), table.probabilities())
                                .above(threshold));
            } else {
                carryOnGrid(lattice, demand, threshold, next);
            }
        }
        return next;
    }

    private void carryOnGrid(Lattice lattice, Demand demand, double threshold, List<Lattice> next) {
        double toThreshold = lattice.first - threshold;
        double least = toThreshold + Math.floor((horizon.least(demand) - toThreshold) / step) * step;
        double most = Math.min(horizon.most(demand), lattice.last() - threshold);
        if (most < least) {
            return;
        }
        double[] probabilities = Grids.probabilities(demand, least, step, (int) Math.ceil((most - least) / step) + 1);
        Lattice clear = lattice.less(least, probabilities).above(threshold + step / 2);
        Lattice.addTo(next, clear);
        if (lattice.first - horizon.most(demand) < threshold + step) {
            // The chance of staying above the threshold is known exactly; the point on it takes what the others lack.
            double staying = lattice.sum(y -> demand.cdf(Math.nextDown(y - threshold)));
            Lattice.addTo(next, new Lattice(threshold, step, new double[] {Math.max(0, staying - clear.sum(y -> 1))}));
        }
    }

    /** Raises all other positions to S, and returns the new mean position. */
    private double order(int t, double meanBefore, double discount) {
        double chance = 1 - total(y -> 1);
        if (chance < 1e-14) {
            return meanBefore;
        }
        Lattice.addTo(positions, new Lattice(policy.orderUpToLevels().get(t), step, new double[] {chance}));
        double meanAfter = total(y -> y);
        orders += chance;
        orderingCost += discount * problem.fixedCost().at(t) * chance;
        purchaseCost += discount * problem.unitCost().at(t) * Math.max(0, meanAfter - meanBefore);
        return meanAfter;
    }

    private void meetDemand(int t, double discount) {
        Horizon.Cover cover = horizon.cover(t);
        double backorders = total(cover.protection()::expectedShortage);
        holdingCost += discount * problem.holdingCost().at(t) * total(cover.protection()::expectedExcess);
        shortageCost += discount * problem.shortageCost().at(t) * backorders;
        periodsInStock += total(cover.protection()::cdf);
        unserved += backorders - total(cover.lead()::expectedShortage);
    }

    private double terminalCost() {
        Demand last = horizon.demand(horizon.periods - 1);
        TerminalCost terminal = problem.terminal();
        return terminal.holdingCost() * total(last::expectedExcess)
                + terminal.shortageCost() * total(last::expectedShortage);
    }

    private double total(DoubleUnaryOperator function) {
        double sum = 0;
        for (Lattice lattice : positions) {
            sum += lattice.sum(function);
        }
        return sum;
    }
}
