package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Search;
import java.util.ArrayList;
import java.util.List;

/** A policy's measures, from the distribution of the position carried forward period by period. */
final class ForwardPass {
    /** A decision that is less likely than this never occurs. */
    private static final double NEGLIGIBLE = 1e-14;

    private final Horizon horizon;
    private final FiniteHorizonProblem problem;
    private final FiniteHorizonPolicy policy;
    private final double step;

    /** The positions after the current period's order. */
    private Positions positions;

    private final List<List<Decision>> occurring = new ArrayList<>();
    private boolean exact = true;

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
        positions = new Positions(horizon.tie);
    }

    /** Returns, after a run, whether no position was rounded to a grid. */
    boolean isExact() {
        return exact;
    }

    /** Returns, after a run, the decisions of a period that have a chance to be taken. */
    List<Decision> occurring(int t) {
        return occurring.get(t);
    }

    FiniteHorizonMeasures run() {
        List<Double> safetyStocks = new ArrayList<>();
        double meanPosition = problem.initialInventory();
        double discount = 1;
        double asked = 0;
        for (int t = 0; t < horizon.periods; t++) {
            Search.stopIfCancelled();
            List<Decision> decisions = Decision.of(policy, t);
            double chance = order(t, decisions, before(t, decisions.get(0)));
            if (chance > 0) {
                double meanBefore = meanPosition;
                meanPosition = positions.sum(y -> y);
                orders += chance;
                orderingCost += discount * problem.fixedCost().at(t) * chance;
                purchaseCost += discount * problem.unitCost().at(t) * Math.max(0, meanPosition - meanBefore);
            }
            safetyStocks.add(
                    meanPosition - horizon.protectedDemand(t).protection().mean());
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

    /** Returns the positions at the start of a period. Without a limit, all those of the lowest decision lead to one level. */
    private Transition before(int t, Decision lowest) {
        boolean merged = lowest.orders() && Double.isInfinite(problem.maxOrderAt(t));
        return t == 0
                ? new Transition(horizon, step)
                : new Transition(horizon, step, positions, t - 1, merged ? boundary(lowest) : Double.NEGATIVE_INFINITY);
    }

    /** Applies a period's decisions from the highest down, and returns the chance of an order. */
    private double order(int t, List<Decision> decisions, Transition before) {
        exact &= before.isExact();
        positions = new Positions(horizon.tie);
        List<Decision> taken = new ArrayList<>();
        double limit = problem.maxOrderAt(t);
        double ordering = 0;
        double placed = 0;
        for (int i = decisions.size() - 1; i >= 0; i--) {
            Decision decision = decisions.get(i);
            double above = i == 0 ? decision.above() : boundary(decisions.get(i - 1));
            double atMost = Math.max(above, boundary(decision));
            double chance;
            if (!decision.orders() || limit == 0) {
                chance = raise(before.between(above, atMost), 0);
            } else {
                double reaching = Math.max(above, Math.min(atMost, decision.level() - limit));
                chance = reaching > above ? raise(before.between(above, reaching), limit) : 0;
                // The lowest decision takes all the probability that is left, so that none is lost in the tails.
                double toLevel = i == 0 ? 1 - placed - chance : before.probability(reaching, atMost);
                if (toLevel > NEGLIGIBLE) {
                    positions.add(decision.level(), toLevel);
                    chance += toLevel;
                }
                ordering += chance;
            }
            placed += chance;
            if (chance > NEGLIGIBLE) {
                taken.add(0, decision);
            }
        }
        occurring.add(taken);
        return ordering;
    }

    /** Returns the highest position that a decision takes. At its own level there is nothing to order. */
    private double boundary(Decision decision) {
        double top = decision.atMost() + horizon.tie;
        return decision.orders() ? Math.min(top, Math.nextDown(decision.level() - horizon.tie)) : top;
    }

    private double raise(Positions part, double units) {
        positions.add(part, units);
        return part.sum(y -> 1);
    }

    private void meetDemand(int t, double discount) {
        Horizon.ProtectedDemand sums = horizon.protectedDemand(t);
        double backorders = positions.sum(sums.protection()::expectedShortage);
        holdingCost += discount * problem.holdingCost().at(t) * positions.sum(sums.protection()::expectedExcess);
        shortageCost += discount * problem.shortageCost().at(t) * backorders;
        periodsInStock += positions.sum(y -> sums.protection().cdf(y + horizon.tie));
        unserved += backorders - positions.sum(sums.lead()::expectedShortage);
    }

    private double terminalCost() {
        Demand last = horizon.demand(horizon.periods - 1);
        TerminalCost terminal = problem.terminal();
        return terminal.holdingCost() * positions.sum(last::expectedExcess)
                + terminal.shortageCost() * positions.sum(last::expectedShortage);
    }
}
