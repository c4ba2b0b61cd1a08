package dev.inventory.policies.ss;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.PolicySolver;

/**
 * Ehrhardt's power approximation, as revised by Ehrhardt and Mosier (1984). With μ the mean demand per period, and
 * μ<sub>L</sub> and σ<sub>L</sub> the moments over the lead time plus one period:
 *
 * <pre>
 * Q = 1.30 μ^0.494 (K / h)^0.506 (1 + σL² / μ²)^0.116,   z = √(Q h / (σL p)),
 * s = 0.973 μL + σL (0.183 / z + 1.063 − 2.192 z),       S = s + Q.
 * </pre>
 *
 * <p>If Q is at most 1.5 μ, both levels are capped at the base-stock level. A target β stands for p = h β / (1 − β), and may
 * be missed. With a review period, that period takes the place of one period throughout.
 */
public final class PowerApproximation implements PolicySolver<SsProblem, SsSolution> {

    /** Creates the solver, which holds no state. */
    public PowerApproximation() {}

    @Override
    public String model() {
        return "s-s";
    }

    @Override
    public String method() {
        return "power";
    }

    @Override
    public String description() {
        return "Ehrhardt's power approximation, with its true cost and its gap to the optimum.";
    }

    @Override
    public Class<SsProblem> problemType() {
        return SsProblem.class;
    }

    @Override
    public Class<SsSolution> solutionType() {
        return SsSolution.class;
    }

    @Override
    public SsSolution solve(SsProblem problem) {
        SsSolution optimum = new ZhengFedergruen().solve(problem);
        if (problem.policy() != null) {
            return optimum;
        }
        var model = new SsModel(problem);
        model.caveats.approximate(
                "The power approximation is a fitted formula. The cost shown is its policy's true cost.");
        SsPolicy policy = problem.demand().mean() > 0 ? policy(model) : optimum.policy();
        SsSolution priced = model.solution(policy, model.positions(policy), null);
        return new SsSolution(
                false,
                policy,
                priced.expectedCost(),
                priced.measures(),
                null,
                Gap.between(priced.expectedCost(), optimum.expectedCost()),
                priced.warnings());
    }

    private static SsPolicy policy(SsModel model) {
        SsProblem problem = model.problem;
        Demand protection = model.interval.total();
        double mean = model.demand.mean();
        double odds = model.goal.odds(problem.holdingCost());
        double span = 1.30
                * Math.pow(mean, 0.494)
                * Math.pow(model.fixedCost / problem.holdingCost(), 0.506)
                * Math.pow(1 + protection.variance() / (mean * mean), 0.116);
        double z = Math.sqrt(span / (protection.sd() * odds));
        double safety = protection.sd() == 0 ? 0 : protection.sd() * (0.183 / z + 1.063 - 2.192 * z);
        double cap = span > 1.5 * mean ? Double.POSITIVE_INFINITY : Quantiles.ofOdds(model.interval.demand(), odds, 1);
        double reorderPoint = Math.min(cap, 0.973 * protection.mean() + safety);
        double level = Math.min(cap, reorderPoint + span);
        return model.interval.isWhole()
                ? new SsPolicy(Math.min(Math.rint(reorderPoint), Math.rint(level) - 1), Math.rint(level))
                : new SsPolicy(reorderPoint, level);
    }
}
