package dev.inventory.policies.disruptions;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.Measures;
import dev.inventory.policies.eoq.EoqPolicy;
import dev.inventory.policies.eoq.EoqSolution;
import java.util.Objects;
import java.util.function.DoublePredicate;

/**
 * The economic order quantity with disruptions (Parlar and Berkin, 1991; Berk and Arreola-Risa, 1994). An order is placed
 * when stock runs out, or as soon after as the supplier is up. With d the demand rate, λ the disruption rate and μ the
 * recovery rate, a batch lasts t = Q / d, is followed by a mean wait w = λ (1 − exp(−(λ + μ) t)) / (μ (λ + μ)), and costs
 * (K + h d t² / 2 + p d w) / (t + w) per period.
 */
public final class EoqDisruptionsSolver implements PolicySolver<EoqDisruptionsProblem, EoqSolution> {

    /** Creates the solver, which holds no state. */
    public EoqDisruptionsSolver() {}

    @Override
    public String model() {
        return "eoq-disruptions";
    }

    @Override
    public String description() {
        return "The best batch size for steady demand when the supplier is sometimes down.";
    }

    @Override
    public Class<EoqDisruptionsProblem> problemType() {
        return EoqDisruptionsProblem.class;
    }

    @Override
    public Class<EoqSolution> solutionType() {
        return EoqSolution.class;
    }

    @Override
    public EoqSolution solve(EoqDisruptionsProblem problem) {
        EoqPolicy policy = Objects.requireNonNullElseGet(
                problem.policy(), () -> new EoqPolicy(problem.demandRate() * bestDuration(problem)));
        Measures measures = measures(problem, policy.orderQuantity() / problem.demandRate());
        var caveats = new Caveats();
        double losingAll = problem.shortageCost() * problem.demandRate();
        if (measures.totalCost() > losingAll) {
            caveats.warn("Losing every sale would cost less: " + Words.number(losingAll, 6) + " per period.");
        }
        return new EoqSolution(true, policy, measures.totalCost(), measures, caveats.warnings());
    }

    /** The cost falls and then rises, so its minimum is where a longer cycle first adds at least its average cost. */
    private static double bestDuration(EoqDisruptionsProblem problem) {
        double d = problem.demandRate();
        double lambda = problem.disruptionRate();
        double mu = problem.recoveryRate();
        if (problem.fixedCost() == 0 && problem.holdingCost() >= problem.shortageCost() * lambda) {
            return 0;
        }
        DoublePredicate rising = t -> {
            double waitSlope = lambda / mu * Math.exp(-(lambda + mu) * t);
            return d * (problem.holdingCost() * t + problem.shortageCost() * waitSlope)
                    >= measures(problem, t).totalCost() * (1 + waitSlope);
        };
        double guess = Math.sqrt(2 * problem.fixedCost() / (problem.holdingCost() * d)) + 1 / (lambda + mu);
        // Searching the logarithm keeps away from zero, where the two sides differ only by rounding if orders are free.
        return Math.exp(Search.firstReal(log -> rising.test(Math.exp(log)), Math.log(guess), 0.5));
    }

    private static Measures measures(EoqDisruptionsProblem problem, double duration) {
        double rates = problem.disruptionRate() + problem.recoveryRate();
        double shareDown = problem.disruptionRate() / rates;
        double wait = -shareDown * Math.expm1(-rates * duration) / problem.recoveryRate();
        boolean flows = duration == 0;
        double orders = flows ? 0 : 1 / (duration + wait);
        double out = flows ? shareDown : wait * orders;
        double onHand = (1 - out) * problem.demandRate() * duration / 2;
        return new Measures(
                problem.fixedCost() * orders,
                problem.holdingCost() * onHand,
                problem.shortageCost() * problem.demandRate() * out,
                1 - out,
                1 - out,
                0,
                onHand,
                0,
                flows ? null : orders,
                0,
                0);
    }
}
