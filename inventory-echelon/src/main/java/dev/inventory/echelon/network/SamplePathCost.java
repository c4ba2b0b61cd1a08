package dev.inventory.echelon.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.echelon.internal.StageGraph;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/**
 * The cost of any policy on one fixed run of demand. With these common random numbers, the difference between two
 * policies is far more precise than the cost of either.
 */
final class SamplePathCost {
    private final List<NetworkStage> stages;
    private final StageGraph graph;
    private final boolean lostSales;
    private final int warmUp;
    private final int periods;
    private final long queueSeed;

    /** By stage and period; empty for a stage without demand. */
    private final double[][] demands;

    SamplePathCost(NetworkProblem problem, StageGraph graph, int warmUp, boolean lostSales) {
        stages = problem.stages();
        this.graph = graph;
        this.lostSales = lostSales;
        this.warmUp = warmUp;
        periods = problem.searchPeriods();
        // A split stream is independent of the simulator's, so a simulation of the result is not biased low.
        SplittableRandom random = new SplittableRandom(problem.searchSeed()).split();
        queueSeed = random.nextLong();
        demands = new double[stages.size()][];
        for (int j = 0; j < demands.length; j++) {
            Demand demand = stages.get(j).demand();
            demands[j] = new double[demand == null ? 0 : warmUp + periods];
            for (int t = 0; demand != null && t < demands[j].length; t++) {
                demands[j][t] = Math.max(0, demand.sample(random));
            }
        }
    }

    /** Returns the mean cost per period of the rules, which are in the order of the stages. */
    double of(List<OrderRule> rules) {
        var state = new NetworkState(stages, graph, rules, OptionalDouble.empty());
        var queueOrder = new SplittableRandom(queueSeed);
        double total = 0;
        for (int period = 0; period < warmUp + periods; period++) {
            state.orderAndShip(queueOrder);
            for (int j = 0; j < demands.length; j++) {
                StageInventory stage = state.stage(j);
                stage.sell(demands[j].length == 0 ? 0 : demands[j][period], lostSales);
                total += period < warmUp ? 0 : stage.cost();
            }
        }
        return total / periods;
    }
}
