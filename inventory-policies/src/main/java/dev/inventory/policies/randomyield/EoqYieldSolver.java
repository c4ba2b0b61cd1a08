package dev.inventory.policies.randomyield;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.Measures;
import dev.inventory.policies.eoq.EoqPolicy;
import dev.inventory.policies.eoq.EoqSolution;

/**
 * The economic order quantity with random yield (Silver, 1976). An order is placed when stock runs out and brings R usable
 * units, so the cost per period is (K λ + h E(R²) / 2) / E(R). That is least at Q = √(2 K λ / (h E(Y²))) for a share Y, and at
 * Q = E(Y) + √(2 K λ / h + Var(Y)) for a loss Y.
 */
public final class EoqYieldSolver implements PolicySolver<EoqYieldProblem, EoqSolution> {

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
                    law.proportional()
                            ? Math.sqrt(squared / law.meanSquare(1))
                            : law.variable().mean()
                                    + Math.sqrt(squared + law.variable().variance()));
            law.warnIfLossExceeds(policy.orderQuantity(), caveats);
        }
        double received = law.mean(policy.orderQuantity());
        double orders = problem.demandRate() / received;
        double onHand = law.meanSquare(policy.orderQuantity()) / (2 * received);
        var measures = new Measures(
                problem.fixedCost() * orders, problem.holdingCost() * onHand, 0, 1, 1, 0, onHand, 0, orders, 0, 0);
        return new EoqSolution(caveats.exact(), policy, measures.totalCost(), measures, caveats.warnings());
    }
}
