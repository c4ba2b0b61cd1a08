package dev.inventory.echelon.distribution;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.api.text.internal.Words;
import java.util.Objects;

/**
 * Echelon levels for a distribution tree, by the recursion of Clark and Scarf under the balance assumption, which {@code plan}
 * uses too. The cost is simulated, so the answer is never exact.
 */
public final class DistributionSolver implements PolicySolver<DistributionProblem, DistributionSolution> {
    /** Bound: the periods that price the answer, times the stages. */
    private static final long STEPS = 200_000;

    private static final long FEWEST_PERIODS = 2000;

    /** Creates the solver, which holds no state. */
    public DistributionSolver() {}

    @Override
    public String model() {
        return "distribution";
    }

    @Override
    public String description() {
        return "Approximate echelon levels for a tree of warehouses and stores under periodic review.";
    }

    @Override
    public Class<DistributionProblem> problemType() {
        return DistributionProblem.class;
    }

    @Override
    public Class<DistributionSolution> solutionType() {
        return DistributionSolution.class;
    }

    @Override
    public DistributionSolution solve(DistributionProblem problem) {
        long periods = Math.max(FEWEST_PERIODS, STEPS / problem.stages().size());
        Simulation run = new DistributionSimulator()
                .simulate(problem, SimulationSettings.defaults().withPeriods(periods));
        Estimate cost = Objects.requireNonNull(run.measures().get("expectedCost"));
        var caveats = new Caveats();
        run.warnings().forEach(caveats::warn);
        caveats.approximate("The cost is the mean of " + periods + " simulated periods, with a 95% interval of ±"
                + Words.number(cost.halfWidth(), 2) + ".");
        return new DistributionSolution(
                caveats.exact(), (DistributionPolicy) run.policy(), cost.mean(), run.measures(), caveats.warnings());
    }
}
