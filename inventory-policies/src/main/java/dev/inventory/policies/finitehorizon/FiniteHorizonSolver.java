package dev.inventory.policies.finitehorizon;

import dev.inventory.api.solver.PolicySolver;

/**
 * The optimal reorder point and order-up-to level of each period, by the dynamic program
 * C<sub>t</sub>(x) = min over y ≥ x of K<sub>t</sub>[y &gt; x] + c<sub>t</sub>(y − x) + G<sub>t</sub>(y) + α E C<sub>t+1</sub>(y − D<sub>t</sub>).
 * K is the fixed cost, c the unit cost, α the discount factor, and G the holding and shortage cost a lead time later. Where no (s, S) pair is optimal, the policy also has {@link OrderBand}s.
 *
 * <p>Demand on a lattice is solved exactly. Continuous demand, and lattices too fine to search, are solved on a
 * grid, and the answer says so. In a period when no order pays, both levels lie below any position that can occur.
 */
public final class FiniteHorizonSolver implements PolicySolver<FiniteHorizonProblem, FiniteHorizonSolution> {

    /** Creates the solver, which holds no state. */
    public FiniteHorizonSolver() {}

    @Override
    public String model() {
        return "finite-horizon";
    }

    @Override
    public String description() {
        return "The best levels for each period when demand and costs change over a fixed horizon.";
    }

    @Override
    public Class<FiniteHorizonProblem> problemType() {
        return FiniteHorizonProblem.class;
    }

    @Override
    public Class<FiniteHorizonSolution> solutionType() {
        return FiniteHorizonSolution.class;
    }

    @Override
    public FiniteHorizonSolution solve(FiniteHorizonProblem problem) {
        var horizon = new Horizon(problem);
        FiniteHorizonPolicy given = problem.policy();
        return given == null
                ? FiniteHorizonSolutions.optimal(horizon)
                : FiniteHorizonSolutions.evaluated(horizon, given);
    }
}
