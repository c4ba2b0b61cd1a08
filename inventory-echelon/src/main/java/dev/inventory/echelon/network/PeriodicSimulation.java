package dev.inventory.echelon.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.echelon.internal.BatchSchedule;
import dev.inventory.echelon.internal.StageGraph;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** One run of a network, period by period. */
final class PeriodicSimulation {
    private final List<NetworkStage> stages;
    private final NetworkPolicy policy;
    private final SimulationSettings settings;
    private final StageGraph graph;
    private final List<OrderRule> rules;
    private final NetworkState state;
    private final StageStatistics[] statistics;
    private final RandomGenerator random;
    private final Caveats caveats;
    private final BatchMeans total = new BatchMeans();
    private final BatchMeans ordering = new BatchMeans();
    private final BatchMeans holding = new BatchMeans();
    private final BatchMeans transit = new BatchMeans();
    private final BatchMeans shortage = new BatchMeans();

    PeriodicSimulation(NetworkProblem problem, NetworkPolicy policy, SimulationSettings settings, Caveats caveats) {
        stages = problem.stages();
        this.policy = policy;
        this.settings = settings;
        this.caveats = caveats;
        graph = StageGraph.of(stages, NetworkStage::id, problem.arcs());
        random = new SplittableRandom(settings.seed());
        rules = stages.stream()
                .map(stage -> Objects.requireNonNull(policy.stages().get(stage.id())))
                .toList();
        state = new NetworkState(stages, graph, rules, settings.openingStock());
        statistics = new StageStatistics[stages.size()];
        Arrays.setAll(statistics, j -> new StageStatistics(state.stage(j)));
    }

    Simulation play() {
        double memory = memory(stages, graph, rules);
        BatchSchedule.warnIfShort(memory, settings, caveats);
        // Order cycles start in step, and take many rounds to drift apart.
        long warmUp = (long) (2 * Math.min(memory, (double) NetworkState.MOST_LEAD_TIME)) + settings.periods() / 10;
        for (long period = settings.openingStock().isPresent() ? 0 : -warmUp; period < settings.periods(); period++) {
            state.orderAndShip(random);
            for (int j : graph.suppliersFirst()) {
                sellAndPay(j, period);
            }
        }
        return new Simulation(policy, measures(), caveats.warnings());
    }

    private void sellAndPay(int stage, long period) {
        StageInventory inventory = state.stage(stage);
        double demand = draw(inventory.stage);
        double served = inventory.sell(demand, settings.lostSales());
        if (period < 0) {
            return;
        }
        int batch = BatchSchedule.of(period, settings);
        statistics[stage].add(batch, demand, served);
        // Each period counts once in the costs' bases, however many stages pay in it.
        double periods = stage == 0 ? 1 : 0;
        total.add(batch, 0, periods);
        pay(ordering, batch, inventory.orderingCost(), periods);
        pay(holding, batch, inventory.holdingCost(), periods);
        pay(transit, batch, inventory.transitCost(), periods);
        pay(shortage, batch, inventory.shortageCost(), periods);
        if (settings.trace().isPresent()) {
            settings.trace().get().accept(inventory.step(period));
        }
    }

    private void pay(BatchMeans account, int batch, double cost, double periods) {
        account.add(batch, cost, periods);
        total.add(batch, cost, 0);
    }

    private double draw(NetworkStage stage) {
        Demand demand = stage.demand();
        double units = demand == null ? 0 : demand.sample(random);
        if (units < 0) {
            caveats.warn("Negative draws of demand were played as zero.");
        }
        return Math.max(0, units);
    }

    /** Returns the periods along the longest path, counting each stage's lead time and its order cycle. */
    static double memory(List<NetworkStage> stages, StageGraph graph, List<OrderRule> rules) {
        double[] flow = stages.stream()
                .map(NetworkStage::demand)
                .mapToDouble(demand -> demand == null ? 0 : demand.mean())
                .toArray();
        graph.addUsage(flow);
        double[] path = new double[flow.length];
        for (int j : graph.suppliersFirst()) {
            OrderRule rule = rules.get(j);
            double cycle = flow[j] > 0 ? (Math.max(0, rule.ceiling()) - rule.trigger()) / flow[j] : 0;
            double upstream = Arrays.stream(graph.inbound(j))
                    .mapToDouble(arc -> path[graph.from(arc)])
                    .max()
                    .orElse(0);
            path[j] = upstream + stages.get(j).leadTime() + cycle;
        }
        return Arrays.stream(path).max().orElseThrow();
    }

    private Map<String, Estimate> measures() {
        Map<String, Estimate> measures = new LinkedHashMap<>();
        measures.put("expectedCost", total.estimate(null, 0));
        measures.put("orderingCost", ordering.estimate(null, 0));
        measures.put("holdingCost", holding.estimate(null, 0));
        measures.put("transitCost", transit.estimate(null, 0));
        measures.put("shortageCost", shortage.estimate(null, 0));
        for (StageStatistics each : statistics) {
            each.report(measures);
        }
        return measures;
    }
}
