package dev.inventory.policies.jointreplenishment;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.PolicySolver;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Silver's (1976) heuristic. The item with the shortest cycle of its own joins every order and bears the shared cost. Each
 * other multiple is the item's own cycle over that item's, rounded.
 */
public final class JointReplenishmentSilver
        implements PolicySolver<JointReplenishmentProblem, JointReplenishmentSolution> {

    /** Creates the solver, which holds no state. */
    public JointReplenishmentSilver() {}

    @Override
    public String model() {
        return "joint-replenishment";
    }

    @Override
    public String method() {
        return "silver";
    }

    @Override
    public String description() {
        return "Silver's heuristic, with its true cost and its gap to the optimum.";
    }

    @Override
    public Class<JointReplenishmentProblem> problemType() {
        return JointReplenishmentProblem.class;
    }

    @Override
    public Class<JointReplenishmentSolution> solutionType() {
        return JointReplenishmentSolution.class;
    }

    @Override
    public JointReplenishmentSolution solve(JointReplenishmentProblem problem) {
        if (problem.policy() != null) {
            return CycleCost.evaluate(problem, problem.policy());
        }
        JointItem first = Collections.min(problem.items(), Comparator.comparingDouble(JointItem::ownCycle));
        double cycle = Math.sqrt((problem.fixedCost() + first.fixedCost()) / first.holdingSlope());
        List<Long> multiples = problem.items().stream()
                .map(item -> Math.max(1, Math.round(item.ownCycle() / cycle)))
                .toList();
        JointReplenishmentSolution priced = CycleCost.evaluate(problem, CycleCost.withBestCycle(problem, multiples));
        Gap gap = CycleSearch.optimum(problem)
                .map(best -> Gap.between(
                        priced.expectedCost(), CycleCost.evaluate(problem, best).expectedCost()))
                .orElse(null);
        var caveats =
                new Caveats().approximate("Silver's multiples are a rule of thumb. The cost shown is their true cost.");
        if (gap == null) {
            caveats.warn("The optimum is past the exact method's limit, so there is no gap.");
        }
        return new JointReplenishmentSolution(
                false, priced.policy(), priced.expectedCost(), priced.measures(), gap, caveats.warnings());
    }
}
