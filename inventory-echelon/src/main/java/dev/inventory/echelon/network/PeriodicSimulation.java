package dev.inventory.echelon.network;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.BatchMeans;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Search;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.echelon.internal.BackorderQueue;
import dev.inventory.echelon.internal.BatchSchedule;
import dev.inventory.echelon.internal.StageGraph;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** One run of a network, period by period. */
final class PeriodicSimulation {
    private static final long MOST_LEAD_TIME = 1_000_000;

    private final NetworkProblem problem;
    private final SimulationSettings settings;
    private final StageGraph graph;
    private final StageInventory[] nodes;
    private final StageStatistics[] tallies;
    private final RandomGenerator random;
    private final Caveats caveats = new Caveats();
    private final BatchMeans total = new BatchMeans();
    private final BatchMeans ordering = new BatchMeans();
    private final BatchMeans holding = new BatchMeans();
    private final BatchMeans transit = new BatchMeans();
    private final BatchMeans shortage = new BatchMeans();

    PeriodicSimulation(NetworkProblem problem, SimulationSettings settings) {
        this.problem = problem;
        this.settings = settings;
        graph = StageGraph.of(problem.stages(), NetworkStage::id, problem.arcs());
        random = new SplittableRandom(settings.seed());
        long leadTimes =
                problem.stages().stream().mapToLong(NetworkStage::leadTime).sum();
        if (leadTimes > MOST_LEAD_TIME) {
            throw new InvalidInputException(
                    "stages",
                    "The lead times add up to " + leadTimes + " periods, and the limit is " + MOST_LEAD_TIME
                            + ". Use a longer period.");
        }
        var capacity = new BackorderQueue.Capacity();
        nodes = problem.stages().stream()
                .map(stage -> new StageInventory(stage, rule(problem, stage), capacity))
                .toArray(StageInventory[]::new);
        tallies = Arrays.stream(nodes).map(StageStatistics::new).toArray(StageStatistics[]::new);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            nodes[graph.from(arc)].supply(nodes[graph.to(arc)], graph.units(arc));
        }
    }

    Simulation play() {
        double memory = memory();
        BatchSchedule.warnIfShort(memory, settings, caveats);
        // Order cycles start in step, and take many rounds to drift apart.
        long warmUp = (long) Math.min(2 * memory, 2.0 * MOST_LEAD_TIME) + settings.periods() / 10;
        int[] order = graph.suppliersFirst();
        for (long period = -warmUp; period < settings.periods(); period++) {
            Search.stopIfCancelled();
            for (int i = order.length - 1; i >= 0; i--) {
                nodes[order[i]].order(random);
            }
            for (int j : order) {
                nodes[j].produce(period);
            }
            for (int j : order) {
                sellAndPay(j, period);
            }
        }
        return new Simulation(problem.policy(), measures(), caveats.warnings());
    }

    private void sellAndPay(int stage, long period) {
        StageInventory node = nodes[stage];
        double demand = draw(node.stage);
        double served = node.sell(demand, settings.lostSales());
        if (period < 0) {
            return;
        }
        int batch = BatchSchedule.of(period, settings);
        double unmet = settings.lostSales() ? demand - served : node.owedToCustomers();
        tallies[stage].add(batch, demand, served, unmet);
        // Each period counts once in the costs' bases, however many stages pay in it.
        double periods = stage == 0 ? 1 : 0;
        total.add(batch, 0, periods);
        pay(ordering, batch, node.hasOrdered() ? node.stage.fixedCost() : 0, periods);
        pay(holding, batch, node.stage.holdingCost() * node.onHand(), periods);
        pay(transit, batch, node.transitCost(), periods);
        pay(shortage, batch, node.stage.shortageCost() * unmet, periods);
        if (settings.trace().isPresent()) {
            settings.trace().get().accept(node.step(period));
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
    private double memory() {
        double[] flow = problem.stages().stream()
                .map(NetworkStage::demand)
                .mapToDouble(demand -> demand == null ? 0 : demand.mean())
                .toArray();
        graph.addUsage(flow);
        double[] path = new double[nodes.length];
        for (int j : graph.suppliersFirst()) {
            OrderRule rule = rule(problem, nodes[j].stage);
            double cycle = flow[j] > 0 ? (Math.max(0, rule.ceiling()) - rule.trigger()) / flow[j] : 0;
            double upstream = Arrays.stream(graph.inbound(j))
                    .mapToDouble(arc -> path[graph.from(arc)])
                    .max()
                    .orElse(0);
            path[j] = upstream + nodes[j].stage.leadTime() + cycle;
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
        for (StageStatistics tally : tallies) {
            tally.report(measures);
        }
        return measures;
    }

    private static OrderRule rule(NetworkProblem problem, NetworkStage stage) {
        return Objects.requireNonNull(problem.policy().stages().get(stage.id()));
    }
}
