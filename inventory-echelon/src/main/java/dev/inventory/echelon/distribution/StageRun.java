package dev.inventory.echelon.distribution;

import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.echelon.allocation.Allocation;
import dev.inventory.echelon.allocation.Claim;
import dev.inventory.echelon.allocation.PooledCost;
import dev.inventory.echelon.internal.BatchSchedule;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** One stage in a simulation, with those below it. Its stock is counted on hand or on its way, so none can be lost. */
final class StageRun {
    private final Echelon echelon;
    private final List<StageRun> below;
    private final PooledCost cost;

    /** A ring of what arrives in each period. */
    private final double[] due;

    private int now;
    private double net;
    private double coming;
    private double ordered;
    private double received;
    private double shipped;

    private final BatchMeans onHand = new BatchMeans();
    private final BatchMeans filled = new BatchMeans();

    /** It opens with its own part of its level, unless the settings give every stage's stock. */
    StageRun(Echelon echelon, SimulationSettings settings) {
        this.echelon = echelon;
        below = echelon.below().stream()
                .map(each -> new StageRun(each, settings))
                .toList();
        cost = new PooledCost(List.of(echelon.cost()));
        due = new double[echelon.stage().leadTime() + 1];
        double opening = settings.openingStock()
                .orElse(echelon.level()
                        - echelon.below().stream().mapToDouble(Echelon::level).sum());
        net = below.isEmpty() && !settings.lostSales() ? opening : Math.max(0, opening);
    }

    /** Returns what would bring it to its level. */
    double wanted() {
        return Math.max(0, echelon.level() - position());
    }

    /** Takes a shipment, receives what is due, and shares out what it has. */
    void supply(double units) {
        ordered = units;
        due[(now + due.length - 1) % due.length] += units;
        received = due[now];
        coming += units - received;
        net += received;
        due[now] = 0;
        now = (now + 1) % due.length;
        double[] sent = Allocation.of(below.stream().map(StageRun::claim).toList(), net);
        shipped = Arrays.stream(sent).sum();
        net -= shipped;
        for (int i = 0; i < sent.length; i++) {
            below.get(i).supply(sent[i]);
        }
    }

    /** Meets demand here and below. A period below zero is one of the warm-up. */
    void sell(long period, SimulationSettings settings, RandomGenerator random, Costs costs) {
        DistributionStage stage = echelon.stage();
        double asked = stage.demand() == null ? 0 : Math.max(0, stage.demand().sample(random));
        double served = Math.max(0, Math.min(asked, net));
        net -= settings.lostSales() ? served : asked;
        if (period >= 0) {
            int batch = BatchSchedule.of(period, settings);
            onHand.add(batch, Math.max(0, net), 1);
            filled.add(batch, served, asked);
            costs.add(
                    batch,
                    stage.holdingCost() * Math.max(0, net),
                    stage.shortageCost() * (settings.lostSales() ? asked - served : Math.max(0, -net)));
            settings.trace()
                    .ifPresent(trace -> trace.accept(new TraceStep(
                            (double) period, stage.id(), received, ordered, asked + shipped, net, net + coming)));
        }
        below.forEach(each -> each.sell(period, settings, random, costs));
    }

    void report(Map<String, Estimate> measures) {
        measures.put(echelon.stage().id() + ".onHand", onHand.estimate(null, 0));
        if (below.isEmpty()) {
            measures.put(echelon.stage().id() + ".fillRate", filled.estimate(null, 1));
        }
        below.forEach(each -> each.report(measures));
    }

    /** Returns the periods along its longest path. */
    double memory() {
        return due.length + below.stream().mapToDouble(StageRun::memory).max().orElse(0);
    }

    /** Where a period's costs go. */
    interface Costs {
        void add(int batch, double holding, double shortage);
    }

    private double position() {
        return net + coming + below.stream().mapToDouble(StageRun::position).sum();
    }

    private Claim claim() {
        double unit = echelon.demand().isDiscrete() ? 1 : 0;
        return new Claim(unit == 0 ? wanted() : Math.rint(wanted()), unit, unit, cost::at);
    }
}
