package dev.inventory.echelon.placement;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.internal.Words;
import dev.inventory.echelon.internal.Fractions;
import dev.inventory.echelon.internal.Graph;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A placement problem in whole ticks of time. The cost is concave, so some optimum is made of sums and differences of
 * the lead times and limits, and nothing is lost by counting in a unit that divides them all.
 *
 * <p>Each stage has two times, kept in one array: when its inputs arrive, and what it quotes.
 */
final class Timetable {
    private static final int FINEST_FRACTION = 1000;
    private static final double MOST_TICKS = 1_000_000;
    private static final double MOST_CELLS = 500_000_000;

    private final Graph graph;
    private final int ticksPerPeriod;
    private final int[] leadTimes;
    private final int[] limits;
    private final double[] rates;

    Timetable(SupplyNetwork network) {
        graph = network.graph();
        ticksPerPeriod = ticksPerPeriod(network);
        leadTimes = new int[graph.size()];
        limits = new int[graph.size()];
        rates = new double[graph.size()];
        double cells = 0;
        for (int j : graph.suppliersFirst()) {
            double leadTime = Math.rint(network.leadTime(j) * ticksPerPeriod);
            double latest = latestOfSuppliers(j, limits) + leadTime;
            cells += latest;
            if (latest > MOST_TICKS || cells > MOST_CELLS) {
                throw new InvalidInputException(
                        "stages[" + j + "].leadTime",
                        "The lead times up to stage \"" + graph.id(j) + "\" add up to " + Words.number(latest)
                                + " steps of " + Words.number(1.0 / ticksPerPeriod, 3)
                                + " period, too many to search. Round them, or use a longer period.");
            }
            leadTimes[j] = (int) leadTime;
            limits[j] = (int) Math.min(latest, Math.rint(network.maxServiceTime(j) * ticksPerPeriod));
            rates[j] = network.costRate(j) / Math.sqrt(ticksPerPeriod);
        }
    }

    static int inbound(int stage) {
        return 2 * stage;
    }

    static int quoted(int stage) {
        return 2 * stage + 1;
    }

    Graph graph() {
        return graph;
    }

    int leadTime(int stage) {
        return leadTimes[stage];
    }

    /** Returns the longest time that a stage both may quote and can have reason to. */
    int limit(int stage) {
        return limits[stage];
    }

    double rate(int stage) {
        return rates[stage];
    }

    /** Turns the times of a relaxation into a placement, in which every stage waits exactly for its slowest supplier. */
    int[] repaired(int[] times) {
        int[] feasible = new int[times.length];
        for (int j : graph.suppliersFirst()) {
            int arrival = 0;
            for (int arc : graph.inbound(j)) {
                arrival = Math.max(arrival, feasible[quoted(graph.from(arc))]);
            }
            feasible[inbound(j)] = arrival;
            feasible[quoted(j)] = Math.min(times[quoted(j)], arrival + leadTimes[j]);
        }
        return feasible;
    }

    double cost(int[] times) {
        double cost = 0;
        for (int j = 0; j < rates.length; j++) {
            cost += cost(j, times[inbound(j)], times[quoted(j)]);
        }
        return cost;
    }

    double cost(int stage, int arrival, int quote) {
        return rates[stage] * Math.sqrt(arrival + leadTimes[stage] - quote);
    }

    /** Returns each stage's service time in periods. */
    double[] inPeriods(int[] times) {
        return IntStream.range(0, graph.size())
                .mapToDouble(j -> times[quoted(j)] / (double) ticksPerPeriod)
                .toArray();
    }

    private int latestOfSuppliers(int stage, int[] quotes) {
        return Arrays.stream(graph.inbound(stage))
                .map(arc -> quotes[graph.from(arc)])
                .max()
                .orElse(0);
    }

    private static int ticksPerPeriod(SupplyNetwork network) {
        int ticks = 1;
        for (int j = 0; j < network.graph().size(); j++) {
            double limit = Double.isInfinite(network.maxServiceTime(j)) ? 0 : network.maxServiceTime(j);
            OptionalInt finer = Fractions.denominator(
                    new double[] {network.leadTime(j) * ticks, limit * ticks}, FINEST_FRACTION / ticks);
            if (finer.isEmpty()) {
                throw new InvalidInputException(
                        "stages[" + j + "]",
                        "Stage \"" + network.graph().id(j) + "\" has a lead time of "
                                + Words.number(network.leadTime(j))
                                + ", and with the other times that leaves no common step of 0.001 period or more. Round its leadTime and maxServiceTime.");
            }
            ticks *= finer.getAsInt();
        }
        return ticks;
    }
}
