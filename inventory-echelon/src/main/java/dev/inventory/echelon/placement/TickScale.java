package dev.inventory.echelon.placement;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.echelon.internal.StageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A placement problem in whole ticks of time, so that sums of lead times compare exactly. A tick is the step that all the
 * given times share. If they share none it is under 1e-13 of the longest path, and times are rounded so that no placement
 * costs more in ticks than in periods.
 */
final class TickScale {
    private static final int MOST_BITS = 45;

    private final SupplyNetwork supply;
    private final StageGraph graph;
    private final double horizon;
    private final Lattice ticks;
    private final boolean rounds;

    /** By stage, the index of its inbound service time. Its service time comes next. */
    private final int[] inbound;

    private final TimeNetwork network;
    private final Windows windows;

    TickScale(SupplyNetwork supply) {
        this.supply = supply;
        graph = supply.graph();
        horizon = longestPath();
        double finest = Math.scalb(1.0, Math.getExponent(Math.max(horizon, 1e-100)) + 1 - MOST_BITS);
        Optional<Lattice> shared = Lattice.through(givenTimes()).filter(lattice -> lattice.step() >= finest);
        ticks = shared.or(() -> Lattice.through(finest)).orElseThrow();
        rounds = shared.isEmpty();
        inbound = new int[graph.size()];
        long[] earliest = new long[2 * graph.size()];
        long[] latest = new long[earliest.length];
        List<TimeLink> links = new ArrayList<>();
        int time = 0;
        for (int j : graph.suppliersFirst()) {
            inbound[j] = time;
            earliest[time] = ticksAtMost(supply.outsideServiceTime(j));
            latest[time] = earliest[time];
            for (int arc : graph.inbound(j)) {
                int supplier = inbound[graph.from(arc)] + 1;
                links.add(new TimeLink(supplier, time, 0, 0));
                latest[time] = Math.max(latest[time], latest[supplier]);
            }
            long leadTime = ticksAtMost(supply.leadTime(j));
            links.add(new TimeLink(time + 1, time, leadTime, supply.costRate(j) * Math.sqrt(ticks.step())));
            latest[time + 1] = Math.min(latest[time] + leadTime, -ticksAtMost(-limit(j)));
            time += 2;
        }
        network = new TimeNetwork(time, links);
        windows = new Windows(earliest, latest);
    }

    TimeNetwork network() {
        return network;
    }

    /** Returns windows that hold an optimum: no stage need wait longer than for its slowest supplier. */
    Windows windows() {
        return windows;
    }

    /**
     * Returns each stage's service time in periods. The square root would magnify a rounded tick, so a stage that holds no
     * stock in ticks quotes exactly when it is ready, and its suppliers deliver in time for that.
     */
    double[] serviceTimes(long[] times) {
        double[] periods = new double[graph.size()];
        int[] order = graph.suppliersFirst();
        for (int j : order) {
            double ready = supply.inboundServiceTime(j, periods) + supply.leadTime(j);
            double quoted = ticks.toUnits((double) times[inbound[j] + 1]);
            boolean tooSoon = holdsNoStock(j, times) && exceeds(ready, quoted);
            periods[j] = Math.min(supply.maxServiceTime(j), tooSoon ? ready : quoted);
        }
        for (int i = order.length - 1; i >= 0; i--) {
            int j = order[i];
            for (int arc : graph.inbound(j)) {
                int supplier = graph.from(arc);
                if (holdsNoStock(j, times) && exceeds(periods[supplier] + supply.leadTime(j), periods[j])) {
                    periods[supplier] = Math.max(0, periods[j] - supply.leadTime(j));
                }
            }
        }
        return periods;
    }

    private boolean holdsNoStock(int stage, long[] times) {
        return times[inbound[stage] + 1] >= times[inbound[stage]] + ticksAtMost(supply.leadTime(stage));
    }

    /** Ignores the rounding error by which 0.1 + 0.2 exceeds 0.3. */
    private static boolean exceeds(double time, double other) {
        return time > other * (1 + 1e-14);
    }

    private double limit(int stage) {
        return Math.min(supply.maxServiceTime(stage), horizon);
    }

    private long ticksAtMost(double periods) {
        return rounds ? (long) Math.floor(periods / ticks.step()) : Math.round(ticks.toSteps(periods));
    }

    private double longestPath() {
        double[] ready = new double[graph.size()];
        for (int j : graph.suppliersFirst()) {
            ready[j] = supply.inboundServiceTime(j, ready) + supply.leadTime(j);
            if (ready[j] > 1e100) {
                throw new InvalidInputException(
                        "stages[" + j + "].leadTime",
                        "The lead times up to stage \"" + graph.id(j)
                                + "\" add up to over 1e100 periods. Use a longer period.");
            }
        }
        return Arrays.stream(ready).max().orElseThrow();
    }

    private double[] givenTimes() {
        return IntStream.range(0, graph.size())
                .mapToObj(j ->
                        DoubleStream.of(supply.leadTime(j), supply.outsideServiceTime(j), supply.maxServiceTime(j)))
                .flatMapToDouble(each -> each)
                .filter(periods -> periods <= horizon)
                .distinct()
                .toArray();
    }
}
