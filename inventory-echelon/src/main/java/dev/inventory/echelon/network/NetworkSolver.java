package dev.inventory.echelon.network;

import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.api.text.internal.Words;
import java.util.Objects;

/**
 * Levels for any acyclic network, by simulation optimization: a pattern search in which every policy meets the same demand (common random numbers). A stage with a fixed cost gets an (s, S) rule, and any other a base stock. Unmet demand waits. The answer is never exact.
 */
public final class NetworkSolver implements PolicySolver<NetworkProblem, NetworkSolution> {
    /** The run that prices the answer is this many times as long as the search's. */
    private static final long CHECK_LENGTH = 10;

    /** Creates the solver, which holds no state. */
    public NetworkSolver() {}

    @Override
    public String model() {
        return "network";
    }

    @Override
    public String description() {
        return "Approximate base-stock or (s, S) levels for any acyclic network, searched by simulation.";
    }

    @Override
    public Class<NetworkProblem> problemType() {
        return NetworkProblem.class;
    }

    @Override
    public Class<NetworkSolution> solutionType() {
        return NetworkSolution.class;
    }

    @Override
    public NetworkSolution solve(NetworkProblem problem) {
        double size = (double) problem.stages().size() + problem.arcs().size();
        if (size * CHECK_LENGTH * problem.searchPeriods() > PolicySearch.MOST_STEPS) {
            throw Require.refusal(
                    "searchPeriods",
                    problem.searchPeriods(),
                    "Give at most " + (long) (PolicySearch.MOST_STEPS / size / CHECK_LENGTH)
                            + " for a network of this size, or use the model guaranteed-service.");
        }
        var caveats = new Caveats();
        NetworkPolicy policy = PolicySearch.policyOf(problem, false, caveats);
        SimulationSettings settings = SimulationSettings.defaults()
                .withPeriods(CHECK_LENGTH * problem.searchPeriods())
                .withSeed(problem.searchSeed());
        Simulation run = new PeriodicSimulation(problem, policy, settings, caveats).play();
        Estimate cost = Objects.requireNonNull(run.measures().get("expectedCost"));
        caveats.approximate("The cost is the mean of " + settings.periods()
                + " simulated periods, with a 95% interval of ±" + Words.number(cost.halfWidth(), 2) + ".");
        return new NetworkSolution(caveats.exact(), policy, cost.mean(), run.measures(), caveats.warnings());
    }
}
