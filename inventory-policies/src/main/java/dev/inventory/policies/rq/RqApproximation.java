package dev.inventory.policies.rq;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.Gap;
import java.util.List;
import java.util.function.Function;

/**
 * What a formula for both r and Q needs to know of an item, and the answer that such a formula leads to.
 *
 * @param leadTimeDemand demand over the lead time
 * @param economic √(2 K λ / h)
 * @param odds p / h, or β / (1 − β) under a target β
 */
record RqApproximation(Demand leadTimeDemand, double economic, double odds) {

    /** Returns the formula's policy with its true cost and its gap, unless the problem gives a policy. */
    static RqSolution answer(RqProblem problem, String method, Function<RqApproximation, RqPolicy> formula) {
        if (problem.policy() == null && problem.orderQuantity() != null) {
            throw Require.refusal(
                    "orderQuantity",
                    problem.orderQuantity(),
                    "The method \"" + method + "\" chooses its own. Keep one of the two.");
        }
        RqSolution optimum = new FedergruenZheng().solve(problem);
        if (problem.policy() != null) {
            return optimum;
        }
        var model = new RqModel(problem);
        double h = problem.holdingCost();
        RqPolicy real = formula.apply(
                new RqApproximation(model.interval.demand(), Math.sqrt(2 * model.setupRate() / h), model.goal.odds(h)));
        RqPolicy policy = model.packs
                .map(packs -> new RqPolicy(
                        packs.toUnits(Math.rint(packs.toSteps(real.reorderPoint()))),
                        packs.toUnits(Math.max(1, Math.rint(packs.toSteps(real.orderQuantity()))))))
                .orElse(real);
        var caveats = new Caveats();
        RqSolution priced = new FedergruenZheng()
                .solve(new RqProblem(
                        problem.demand(),
                        h,
                        problem.shortageCost(),
                        problem.serviceLevel(),
                        problem.fillRate(),
                        problem.fixedCost(),
                        problem.leadTime(),
                        null,
                        List.of(),
                        policy));
        caveats.approximate("The " + method + " policy is an approximation. The cost shown is its true cost.");
        priced.warnings().forEach(caveats::warn);
        return new RqSolution(
                false,
                policy,
                priced.expectedCost(),
                priced.measures(),
                priced.stockoutProbability(),
                optimum.continuousBounds(),
                optimum.sensitivity(),
                Gap.between(priced.expectedCost(), optimum.expectedCost()),
                caveats.warnings());
    }
}
