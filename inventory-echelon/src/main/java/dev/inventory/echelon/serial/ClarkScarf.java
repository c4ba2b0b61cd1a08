package dev.inventory.echelon.serial;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.PolicySolver;

/**
 * The optimal base-stock levels of a serial chain, by the recursion of Clark and Scarf. With echelon holding costs hⱼ and lead-time demands Dⱼ, level sⱼ minimizes Cⱼ(y) = E[hⱼ(y − Dⱼ) + Cⱼ₊₁(min(y − Dⱼ, sⱼ₊₁))], from the last stage to the first.
 */
public final class ClarkScarf implements PolicySolver<SerialProblem, SerialSolution> {

    /** Creates the solver, which holds no state. */
    public ClarkScarf() {}

    @Override
    public String model() {
        return "serial";
    }

    @Override
    public String description() {
        return "The optimal base-stock levels of a chain of stages.";
    }

    @Override
    public Class<SerialProblem> problemType() {
        return SerialProblem.class;
    }

    @Override
    public Class<SerialSolution> solutionType() {
        return SerialSolution.class;
    }

    @Override
    public SerialSolution solve(SerialProblem problem) {
        var chain = new SerialChain(problem);
        Caveats caveats = chain.caveats();
        SerialPolicy policy = problem.policy();
        SerialBounds bounds = null;
        if (policy == null) {
            var newsvendors = new NewsvendorBounds(chain);
            policy = OptimalLevels.of(chain, newsvendors, caveats);
            bounds = newsvendors.bounds();
        }
        SerialMeasures measures = PolicyEvaluation.of(chain, policy, problem.policy() != null, caveats);
        return new SerialSolution(
                caveats.exact(), policy, measures.totalCost(), measures, bounds, null, caveats.warnings());
    }
}
