package dev.inventory.echelon.serial;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.text.internal.Words;
import dev.inventory.echelon.StageMeasures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The long-run measures of a policy, by the local recursion. The echelon recursion checks the cost. */
final class PolicyEvaluation {
    // A third of the accuracy that is promised, relative for the cost and absolute for shares.
    private static final double COST_TOLERANCE = 3e-6;
    private static final double SHARE_TOLERANCE = 3e-5;

    // One pass gives one array, so that extrapolation treats every figure alike. Each stage's backorders come last.
    private static final int COST = 0;
    private static final int SERVICE_LEVEL = 1;
    private static final int FILL_RATE = 2;
    private static final int UNRESOLVED = 3;
    private static final int BACKORDERS = 4;

    private final SerialChain chain;
    private final SerialPolicy policy;
    private final Discretization discretization;

    private PolicyEvaluation(SerialChain chain, SerialPolicy policy) {
        this.chain = chain;
        this.policy = policy;
        List<Double> levels = policy.echelonLevels();
        discretization = Discretization.of(chain, levels.get(0) - Math.min(0, levels.get(levels.size() - 1)));
    }

    static SerialMeasures of(SerialChain chain, SerialPolicy policy, boolean byBothRecursions, Caveats caveats) {
        requireWholeLevels(chain, policy);
        return new PolicyEvaluation(chain, policy).measures(byBothRecursions, caveats);
    }

    private static void requireWholeLevels(SerialChain chain, SerialPolicy policy) {
        if (!chain.isDiscrete()) {
            return;
        }
        for (int j = chain.size() - 1; j >= 0; j--) {
            double level = policy.localLevels().get(j);
            if (level != Math.rint(level)) {
                throw new InvalidInputException(
                        "policy",
                        "The local level of stages[" + j + "] is " + Words.number(level, 12)
                                + ". Demand is in whole units, so give whole levels.");
            }
        }
    }

    private SerialMeasures measures(boolean byBothRecursions, Caveats caveats) {
        double[] figures = discretization.figures(this::localRecursion, PolicyEvaluation::changeInMeasures, caveats);
        List<StageMeasures> stages = stages(figures);
        Double echelonCost = byBothRecursions
                ? discretization.figures(this::echelonRecursion, PolicyEvaluation::changeInCost, caveats)[COST]
                : null;
        return new SerialMeasures(
                holdingCost(stages),
                chain.transitCost(),
                shortageCost(stages),
                echelonCost,
                share(figures[SERVICE_LEVEL]),
                share(figures[FILL_RATE]),
                stages);
    }

    /** Bⱼ = (Bⱼ₋₁ + Dⱼ − s′ⱼ)⁺. */
    private double[] localRecursion(Weights zero) {
        double[] figures = new double[BACKORDERS + chain.size()];
        var owed = new Shortfall(zero, chain.arithmetic());
        double pooled = 0;
        for (int j = 0; j < chain.size(); j++) {
            if (pooled > 0) {
                owed.replaceLatest(chain.demandPerPeriod().over(pooled + chain.leadTime(j)));
            } else {
                owed.add(chain.leadTimeDemand(j));
            }
            pooled = poolsWithNext(j) ? pooled + chain.leadTime(j) : 0;
            owed.add(-policy.localLevels().get(j));
            owed.raiseTo(0);
            figures[BACKORDERS + j] = owed.mean();
        }
        List<StageMeasures> stages = stages(figures);
        figures[COST] = holdingCost(stages) + chain.transitCost() + shortageCost(stages);
        figures[SERVICE_LEVEL] = owed.chanceOfNone();
        figures[UNRESOLVED] = owed.beforeFloor().unresolved();
        figures[FILL_RATE] = fillRate(owed, figures[SERVICE_LEVEL]);
        return figures;
    }

    /** A stage without stock passes all its demand on, and the closed-form sum is more accurate than two grids. */
    private boolean poolsWithNext(int stage) {
        Demand demand = chain.demandPerPeriod();
        return policy.localLevels().get(stage) == 0
                && !chain.hasPointMasses()
                && demand.isDivisible()
                && demand.cdf(-Double.MIN_VALUE) == 0;
    }

    /** INⱼ = min(INⱼ₋₁, sⱼ) − Dⱼ, at a cost of Σ hⱼ E INⱼ + (b + h′) E B. The shortfall is −IN. */
    private double[] echelonRecursion(Weights zero) {
        var deficit = new Shortfall(zero.shifted(-policy.echelonLevels().get(0)), chain.arithmetic());
        double cost = 0;
        for (int j = 0; j < chain.size(); j++) {
            deficit.raiseTo(-policy.echelonLevels().get(j));
            cost -= chain.echelonHoldingCost(j)
                    * (deficit.mean() + chain.leadTimeDemand(j).mean());
            deficit.add(chain.leadTimeDemand(j));
        }
        deficit.raiseTo(0);
        return new double[] {cost + (chain.shortageCost() + chain.lastHoldingCost()) * deficit.mean()};
    }

    /** Demand comes with customers if it has them, else as a flow if it can be divided, else in one lot each period. */
    private double fillRate(Shortfall owed, double serviceLevel) {
        Demand demand = chain.demandPerPeriod();
        Optional<Customers> customers = demand.customers();
        if (demand.variance() == 0 || (customers.isEmpty() && demand.isDivisible())) {
            return serviceLevel;
        }
        Demand lot = customers.map(Customers::size).orElse(demand);
        double servable = lot.expectedShortage(owed.floor());
        double leadTime = lastLeadTimeAboveZero();
        if (leadTime == 0) {
            return servable / lot.mean();
        }
        Weights found = customers.isPresent() ? owed.beforeFloor() : owed.with(demand.over(leadTime - 1));
        return found.expectBelowZero(stock -> servable - lot.expectedShortage(owed.floor() + stock)) / lot.mean();
    }

    /** Stock at the stages after this lead time reaches a customer at once. */
    private double lastLeadTimeAboveZero() {
        int stage = chain.size() - 1;
        while (stage > 0 && chain.leadTime(stage) == 0) {
            stage--;
        }
        return chain.leadTime(stage);
    }

    /** Iⱼ − Bⱼ = s′ⱼ − Dⱼ − Bⱼ₋₁ gives the stock from the backorders. */
    private List<StageMeasures> stages(double[] figures) {
        List<StageMeasures> stages = new ArrayList<>(chain.size());
        double owedBySupplier = 0;
        for (int j = 0; j < chain.size(); j++) {
            double inTransit = chain.leadTimeDemand(j).mean();
            double backorders = Math.max(0, figures[BACKORDERS + j]);
            double onHand = policy.localLevels().get(j) - inTransit - owedBySupplier + backorders;
            boolean onlyRounding = onHand < 1e-14 * (inTransit + owedBySupplier);
            stages.add(new StageMeasures(onlyRounding ? 0 : onHand, backorders, inTransit));
            owedBySupplier = backorders;
        }
        return stages;
    }

    private double holdingCost(List<StageMeasures> stages) {
        double cost = 0;
        for (int j = 0; j < chain.size(); j++) {
            cost += chain.holdingCost(j) * stages.get(j).onHand();
        }
        return cost;
    }

    private double shortageCost(List<StageMeasures> stages) {
        return chain.shortageCost() * stages.get(chain.size() - 1).backorders();
    }

    private static double changeInMeasures(double[] before, double[] after) {
        double inShares = Math.max(
                Math.abs(after[SERVICE_LEVEL] - before[SERVICE_LEVEL]), Math.abs(after[FILL_RATE] - before[FILL_RATE]));
        return Math.max(changeInCost(before, after), Math.max(inShares, Math.abs(after[UNRESOLVED])) / SHARE_TOLERANCE);
    }

    private static double changeInCost(double[] before, double[] after) {
        double change = Math.abs(after[COST] - before[COST]);
        return change == 0 ? 0 : change / (COST_TOLERANCE * Math.abs(after[COST]));
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
