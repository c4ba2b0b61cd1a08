package dev.inventory.policies.randomyield;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.Measures;
import dev.inventory.policies.eoq.EoqPolicy;
import dev.inventory.policies.eoq.EoqSolution;
import java.util.function.DoubleUnaryOperator;

/**
 * The economic order quantity with random yield (Silver, 1976). An order is placed when stock runs out and brings R usable
 * units, so the cost per period is (K λ + h E(R²) / 2) / E(R). That is least at Q = √(2 K λ / (h E(Y²))) for a share Y, and at
 * Q = E(Y) + √(2 K λ / h + Var(Y)) for a loss Y that never exceeds the order. Smaller orders, which a loss can
 * wipe out, are searched.
 */
public final class EoqYieldSolver implements PolicySolver<EoqYieldProblem, EoqSolution> {
    /** A cost that falls by less than this share has settled. */
    private static final double SETTLED = 1e-13;

    /** Creates the solver, which holds no state. */
    public EoqYieldSolver() {}

    @Override
    public String model() {
        return "eoq-yield";
    }

    @Override
    public String description() {
        return "The best batch size for steady demand when part of each order is unusable.";
    }

    @Override
    public Class<EoqYieldProblem> problemType() {
        return EoqYieldProblem.class;
    }

    @Override
    public Class<EoqSolution> solutionType() {
        return EoqSolution.class;
    }

    @Override
    public EoqSolution solve(EoqYieldProblem problem) {
        YieldLaw law = YieldLaw.of(problem.yieldShare(), problem.yieldLoss());
        Caveats caveats = new Caveats().from(law.variable());
        EoqPolicy policy = problem.policy();
        if (policy == null) {
            double squared = 2 * problem.fixedCost() * problem.demandRate() / problem.holdingCost();
            policy = new EoqPolicy(
                    law.proportional() ? Math.sqrt(squared / law.meanSquare(1)) : bestUnderLoss(law, squared, caveats));
            LossSearch.warnIfVanishing(law, policy.orderQuantity(), caveats);
        }
        double received = law.mean(policy.orderQuantity());
        double orders = problem.demandRate() / received;
        double onHand = law.meanSquare(policy.orderQuantity()) / (2 * received);
        var measures = new Measures(
                problem.fixedCost() * orders, problem.holdingCost() * onHand, 0, 1, 1, 0, onHand, 0, orders, 0, 0);
        return new EoqSolution(caveats.exact(), policy, measures.totalCost(), measures, caveats.warnings());
    }

    /**
     * Minimizes (2 K λ / h + E(R²)) / E(R) by Dinkelbach's method: an order beats the ratio w if the numerator less w E(R)
     * is below zero.
     */
    private static double bestUnderLoss(YieldLaw law, double squared, Caveats caveats) {
        DoubleUnaryOperator numerator = quantity -> squared + law.meanSquare(quantity);
        double formula =
                law.variable().mean() + Math.sqrt(squared + law.variable().variance());
        double best = formula > 0 ? formula : Math.sqrt(squared);
        while (true) {
            double ratio = numerator.applyAsDouble(best) / law.mean(best);
            // E(R) is at least Q − E(Y), so the slope 2 E(R) has reached w by here.
            double largest = Math.max(best, law.variable().mean() + ratio / 2);
            double next = new LossSearch(law, numerator, quantity -> 2 * law.mean(quantity), ratio, false)
                    .best(largest, caveats);
            double change = numerator.applyAsDouble(next) / law.mean(next) / ratio - 1;
            if (change >= -SETTLED || Double.isNaN(change)) {
                boolean formulaHolds = best == formula && law.variable().survival(best) < SETTLED;
                return !formulaHolds && change <= SETTLED ? next : best;
            }
            best = next;
        }
    }
}
