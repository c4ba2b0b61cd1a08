package dev.inventory.echelon.placement;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.internal.Search;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.api.text.internal.Words;
import dev.inventory.echelon.internal.BatchSchedule;
import dev.inventory.echelon.internal.Drift;
import dev.inventory.echelon.internal.OpeningBalance;
import dev.inventory.echelon.internal.StageGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** One run of a placement. A stage's net stock is its base stock less the demand of its last net lead time. */
final class PlacementSimulation {
    private static final double MOST_REMEMBERED = 5_000_000;

    private final PlacementProblem problem;
    private final PlacementSolution solution;
    private final SimulationSettings settings;
    private final StageGraph graph;
    private final List<Buffer> buffers = new ArrayList<>();
    private final RandomGenerator random;

    PlacementSimulation(PlacementProblem problem, PlacementSolution solution, SimulationSettings settings) {
        this.problem = problem;
        this.solution = solution;
        this.settings = settings;
        graph = StageGraph.of(problem.stages(), PlacementStage::id, problem.arcs());
        random = new SplittableRandom(settings.seed());
        double remembered = 0;
        for (Map.Entry<String, Coverage> stage : solution.measures().stages().entrySet()) {
            double periods = Lattice.UNITS.toSteps(stage.getValue().netLeadTime());
            remembered += periods;
            if (periods != Math.rint(periods) || remembered > MOST_REMEMBERED) {
                throw new InvalidInputException(
                        "stages[" + buffers.size() + "].leadTime",
                        "Stage \"" + stage.getKey() + "\" has a net lead time of " + Words.number(periods, 6)
                                + ". To be played by period, these must be whole and sum to at most "
                                + Words.number(MOST_REMEMBERED) + ". Choose another period.");
            }
            buffers.add(new Buffer(problem.stages().get(buffers.size()), stage.getValue()));
        }
    }

    Simulation play() {
        int warmUp =
                buffers.stream().mapToInt(buffer -> buffer.recent.length).max().orElseThrow();
        var cost = new BatchMeans();
        for (long period = settings.openingStock().isPresent() ? 0 : -warmUp; period < settings.periods(); period++) {
            Search.stopIfCancelled();
            double holding = playPeriod(period);
            if (period >= 0) {
                cost.add(BatchSchedule.of(period, settings), holding, 1);
            }
        }
        var caveats = new Caveats();
        solution.warnings().forEach(caveats::warn);
        BatchSchedule.warnIfShort(warmUp, settings, caveats);
        Map<String, Estimate> measures = new LinkedHashMap<>();
        measures.put("expectedCost", cost.estimate(solution.expectedCost(), 0));
        buffers.forEach(buffer -> buffer.report(measures));
        return new Simulation(solution.policy(), measures, caveats.warnings());
    }

    /** Plays the stages from the customers' end, each on its own demand and its users' orders. Returns the cost. */
    private double playPeriod(long period) {
        double[] demands = new double[graph.size()];
        for (int j = 0; j < demands.length; j++) {
            Demand demand = problem.stages().get(j).demand();
            demands[j] = demand == null ? 0 : demand.sample(random);
        }
        for (int i = demands.length - 1; i >= 0; i--) {
            int j = graph.suppliersFirst()[i];
            double ordered = buffers.get(j).order(demands[j]);
            for (int arc : graph.inbound(j)) {
                demands[graph.from(arc)] += graph.units(arc) * ordered;
            }
        }
        double holding = 0;
        for (int j = 0; j < demands.length; j++) {
            buffers.get(j).play(period, demands[j]);
            holding += problem.stages().get(j).holdingCost() * buffers.get(j).netStock;
        }
        return holding;
    }

    /** One stage's stock. */
    private final class Buffer {
        private final String id;
        private final double serviceLevel;
        private final double level;
        private final double[] recent;
        private final BatchMeans stock = new BatchMeans();
        private final BatchMeans service = new BatchMeans();
        private final OpeningBalance balance;
        private double netStock;
        private double position;
        private double ordered;

        Buffer(PlacementStage stage, Coverage coverage) {
            id = stage.id();
            serviceLevel = problem.serviceLevelOf(stage);
            level = coverage.baseStockLevel();
            recent = new double[(int) Math.rint(coverage.netLeadTime())];
            netStock = stage.demand() == null ? level : settings.openingStock().orElse(level);
            position = netStock;
            balance = new OpeningBalance(netStock - level);
        }

        double order(double demand) {
            ordered = balance.orderAfter(demand);
            position += ordered - demand;
            return ordered;
        }

        void play(long period, double demand) {
            double received = ordered;
            if (recent.length > 0) {
                int slot = Math.floorMod(period, recent.length);
                received = recent[slot];
                recent[slot] = ordered;
            }
            netStock += received - demand;
            if (period >= 0) {
                int batch = BatchSchedule.of(period, settings);
                stock.add(batch, netStock, 1);
                service.add(batch, netStock >= -Drift.tolerance(Math.abs(level)) ? 1 : 0, 1);
                if (settings.trace().isPresent()) {
                    settings.trace()
                            .get()
                            .accept(new TraceStep((double) period, id, received, ordered, demand, netStock, position));
                }
            }
        }

        void report(Map<String, Estimate> measures) {
            measures.put(
                    id + ".safetyStock",
                    stock.estimate(solution.policy().safetyStocks().get(id), 0));
            measures.put(id + ".serviceLevel", service.estimate(recent.length == 0 ? 1 : serviceLevel, 1));
        }
    }
}
