package dev.inventory.echelon.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.echelon.internal.StageGraph;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The rough sizes at one stage, from which the search starts and by which it steps.
 *
 * @param flow mean units asked of it per period
 * @param level a first guess at its base-stock level or reorder point
 * @param lot its economic order quantity, which is zero without a fixed cost
 * @param spread the distance over which a level changes the cost markedly
 * @param ticks the levels that are tried
 */
record StageScale(double flow, double level, double lot, double spread, Lattice ticks) {
    /** A tick is 1/100 to 1/10 of the spread, unless demand's own lattice is coarser. */
    private static final double FEWEST_TICKS_PER_SPREAD = 10;

    /** Demand with point masses has kinks in its cost, so its lattice is kept down to this share of the spread. */
    private static final double FINEST_LATTICE = 1e-3;

    /** Returns each stage's scale. Its variance ignores that two paths may lead to the same demand. */
    static List<StageScale> of(List<NetworkStage> stages, StageGraph graph) {
        StageScale[] scales = new StageScale[stages.size()];
        double[] variances = new double[scales.length];
        double[] steps = new double[scales.length];
        for (int i = scales.length - 1; i >= 0; i--) {
            int j = graph.suppliersFirst()[i];
            Demand demand = stages.get(j).demand();
            DoubleStream.Builder parts = DoubleStream.builder();
            double flow = 0;
            double largestLot = 0;
            if (demand != null) {
                flow = Math.max(0, demand.mean());
                variances[j] = demand.variance();
                parts.add(Lattice.of(demand).map(Lattice::step).orElse(0.0));
            }
            for (int arc : graph.outbound(j)) {
                int user = graph.to(arc);
                flow += graph.units(arc) * scales[user].flow();
                variances[j] += graph.units(arc) * graph.units(arc) * variances[user];
                largestLot = Math.max(largestLot, graph.units(arc) * scales[user].lot());
                parts.add(graph.units(arc) * steps[user]);
            }
            Optional<Lattice> lattice = commonLattice(parts.build().toArray());
            steps[j] = lattice.map(Lattice::step).orElse(0.0);
            scales[j] = of(stages.get(j), flow, variances[j], largestLot, lattice);
        }
        return List.of(scales);
    }

    private static StageScale of(
            NetworkStage stage, double flow, double variance, double largestLotAsked, Optional<Lattice> lattice) {
        boolean sells = stage.demand() != null;
        double protection = stage.leadTime() + (sells ? 1.0 : 0.0);
        double sd = Math.sqrt(variance * Math.max(1, protection));
        double lot = Math.sqrt(2 * stage.fixedCost() * flow / stage.holdingCost());
        double spread = Math.max(sd, Math.max(lot, largestLotAsked) / 2);
        Lattice ticks = lattice.filter(own -> own.step() >= FINEST_LATTICE * spread)
                .orElseGet(() -> decimalTicks(spread, lattice));
        return new StageScale(flow, flow * protection + (sells ? sd : 0), lot, Math.max(spread, ticks.step()), ticks);
    }

    /** A step of zero stands for continuous demand, which has no lattice. */
    private static Optional<Lattice> commonLattice(double[] steps) {
        return DoubleStream.of(steps).anyMatch(step -> step == 0) ? Optional.empty() : Lattice.through(steps);
    }

    private static Lattice decimalTicks(double spread, Optional<Lattice> lattice) {
        double unit = lattice.map(Lattice::step).orElse(1.0);
        double power = spread == 0 ? 0 : Math.floor(Math.log10(spread / unit / FEWEST_TICKS_PER_SPREAD));
        return Lattice.through(unit * Math.pow(10, power)).orElseThrow();
    }
}
