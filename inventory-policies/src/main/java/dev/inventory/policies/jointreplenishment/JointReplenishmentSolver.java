package dev.inventory.policies.jointreplenishment;

import dev.inventory.api.Require;
import dev.inventory.api.solver.PolicySolver;
import java.util.Optional;

/**
 * The cheapest basic cycle and whole multiples, found by enumerating the multiples that are best for some cycle.
 */
public final class JointReplenishmentSolver
        implements PolicySolver<JointReplenishmentProblem, JointReplenishmentSolution> {

    /** Creates the solver, which holds no state. */
    public JointReplenishmentSolver() {}

    @Override
    public String model() {
        return "joint-replenishment";
    }

    @Override
    public String description() {
        return "The best basic cycle and whole multiples for items that share a fixed cost.";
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
        JointReplenishmentPolicy policy = Optional.ofNullable(problem.policy())
                .or(() -> CycleSearch.optimum(problem))
                .orElseThrow(() -> Require.refusal(
                        "fixedCost",
                        problem.fixedCost(),
                        "Beside the items' own costs it leaves over " + CycleSearch.MOST_STEPS
                                + " sets of multiples to search, the limit. Use the method \"silver\"."));
        return CycleCost.evaluate(problem, policy);
    }
}
