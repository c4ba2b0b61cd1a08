package dev.inventory.echelon.network;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.text.internal.Words;
import dev.inventory.echelon.internal.BatchSchedule;
import dev.inventory.echelon.internal.StageGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds a network's policy by simulation, within a limit on the work. */
final class PolicySearch {
    /** A step is one stage or arc in one period. This many take about half a minute. */
    static final double MOST_STEPS = 1e9;

    /** What a search usually takes, measured on chains, assemblies and distributions. It may take three times as many. */
    private static final int EVALUATIONS_PER_DIRECTION = 40;

    /** The demand that is drawn once and kept: 40 MB. */
    private static final double MOST_DRAWS = 5e6;

    private PolicySearch() {}

    /** Returns the problem's own policy, or else the cheapest that the search finds. */
    static NetworkPolicy policyOf(NetworkProblem problem, boolean lostSales, Caveats caveats) {
        NetworkPolicy given = problem.policy();
        return given != null ? given : search(problem, lostSales, caveats);
    }

    private static NetworkPolicy search(NetworkProblem problem, boolean lostSales, Caveats caveats) {
        StageGraph graph = StageGraph.of(problem.stages(), NetworkStage::id, problem.arcs());
        // Listing the directions of a vast network would itself take too long.
        requireWithinLimits(problem, graph.size(), problem.searchPeriods());
        var space = new PolicySpace(problem.stages(), graph);
        List<double[]> directions = space.directions();
        double memory = PeriodicSimulation.memory(problem.stages(), graph, space.rules(space.start()));
        double warmUp = Math.ceil(2 * memory);
        requireWithinLimits(problem, directions.size(), warmUp + problem.searchPeriods());

        var path = new SamplePathCost(problem, graph, (int) warmUp, lostSales);
        var search = new PatternSearch(
                point -> path.of(space.rules(point)),
                space.start(),
                3L * EVALUATIONS_PER_DIRECTION * directions.size());
        List<OrderRule> rules = space.rules(search.minimize(directions, space.jumps()));
        caveats.approximate("The policy is the cheapest that a local search found on " + problem.searchPeriods()
                + " simulated periods. It is not proven optimal.");
        if (search.ranOut()) {
            caveats.warn("The search reached its limit of policies to try while it was still improving.");
        }
        double needed = Math.ceil(BatchSchedule.periodsNeeded(memory));
        if (problem.searchPeriods() < needed) {
            caveats.warn("The search's run is short beside the lead times and order cycles. Raise searchPeriods to "
                    + Words.number(needed) + ".");
        }
        Map<String, OrderRule> byId = new LinkedHashMap<>();
        rules.forEach(rule -> byId.put(graph.id(byId.size()), rule));
        return new NetworkPolicy(byId);
    }

    private static void requireWithinLimits(NetworkProblem problem, int directions, double periods) {
        double size = (double) problem.stages().size() + problem.arcs().size();
        double steps = (double) EVALUATIONS_PER_DIRECTION * directions * size * periods;
        if (steps > MOST_STEPS || problem.stages().size() * periods > MOST_DRAWS) {
            throw new InvalidInputException(
                    "stages",
                    "Searching " + problem.stages().size() + " stages over " + Words.number(periods)
                            + " periods, with the warm-up, is beyond the limit of " + Words.number(MOST_STEPS)
                            + " steps and " + Words.number(MOST_DRAWS)
                            + " draws. Lower searchPeriods, or use the model guaranteed-service, warehouse-retailers or serial.");
        }
    }
}
