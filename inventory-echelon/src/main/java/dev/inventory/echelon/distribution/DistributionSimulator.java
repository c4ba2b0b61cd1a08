package dev.inventory.echelon.distribution;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.internal.Search;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.echelon.internal.BatchSchedule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Plays a distribution tree by period: receive, ship and order, meet demand, pay. A source that is short sends each unit where
 * it prevents most cost. With lost sales the levels are still those for backorders, unless the problem gives its own.
 */
public final class DistributionSimulator implements Simulator<DistributionProblem> {
    /** Creates the simulator, which holds no state. */
    public DistributionSimulator() {}

    @Override
    public String model() {
        return "distribution";
    }

    @Override
    public String description() {
        return "A tree of warehouses and stores by period, with the best sharing of a shortage.";
    }

    @Override
    public Class<DistributionProblem> problemType() {
        return DistributionProblem.class;
    }

    @Override
    public Simulation simulate(DistributionProblem problem, SimulationSettings settings) {
        List<Echelon> tops = Echelon.tops(problem);
        List<StageRun> runs =
                tops.stream().map(top -> new StageRun(top, settings)).toList();
        var caveats = new Caveats();
        problem.stages().stream()
                .flatMap(stage -> Stream.ofNullable(stage.demand()))
                .forEach(caveats::from);
        if (settings.lostSales() && problem.policy() == null) {
            caveats.warn("The levels are those for backorders, which are too high for lost sales.");
        }
        double memory = runs.stream().mapToDouble(StageRun::memory).max().orElseThrow();
        BatchSchedule.warnIfShort(memory, settings, caveats);
        var total = new BatchMeans();
        var holding = new BatchMeans();
        var shortage = new BatchMeans();
        StageRun.Costs costs = (batch, held, lacking) -> {
            total.add(batch, held + lacking, 0);
            holding.add(batch, held, 0);
            shortage.add(batch, lacking, 0);
        };
        RandomGenerator random = new SplittableRandom(settings.seed());
        for (long period = settings.openingStock().isPresent() ? 0 : -10 * (long) memory;
                period < settings.periods();
                period++) {
            Search.stopIfCancelled();
            for (StageRun run : runs) {
                run.supply(run.wanted());
                run.sell(period, settings, random, costs);
            }
            for (BatchMeans account : period < 0 ? List.<BatchMeans>of() : List.of(total, holding, shortage)) {
                account.add(BatchSchedule.of(period, settings), 0, 1);
            }
        }
        Map<String, Estimate> measures = new LinkedHashMap<>();
        measures.put("expectedCost", total.estimate(null, 0));
        measures.put("holdingCost", holding.estimate(null, 0));
        measures.put("shortageCost", shortage.estimate(null, 0));
        runs.forEach(run -> run.report(measures));
        return new Simulation(Echelon.policy(tops), measures, caveats.warnings());
    }
}
