package dev.inventory.echelon.placement;

import java.util.Comparator;
import java.util.stream.IntStream;

/** What a network's spanning tree gives: a lower bound, and a local search. The tree is made of the tightest links. */
final class TreeRelaxation {
    /** About a quarter of a second for one step. */
    private static final long MOST_CELLS = 20_000_000;

    private TreeRelaxation() {}

    /** Returns the least cost without the arcs that the tree leaves out, or zero if that takes too long. */
    static double bound(TimeNetwork network, Windows windows, long[] times) {
        return new SpanningTree(network, tightestTree(network, times), windows)
                .solve(MOST_CELLS)
                .map(network::cost)
                .orElse(0.0);
    }

    /**
     * Improves feasible times. Each arc outside the tree gets a handover time that both its ends must respect, so the
     * tree's optimum is feasible and no dearer. The handover is first the supplier's time, and then the customer's.
     */
    static long[] improve(TimeNetwork network, Windows windows, long[] start) {
        return step(network, windows, step(network, windows, start, true), false);
    }

    private static long[] step(TimeNetwork network, Windows windows, long[] times, boolean atSupplier) {
        boolean[] kept = tightestTree(network, times);
        Windows narrowed = windows.copy();
        for (int index = 0; index < kept.length; index++) {
            if (!kept[index]) {
                TimeLink link = network.link(index);
                long handover = atSupplier ? times[link.early()] : times[link.late()] + link.slack();
                narrowed.atMost(link.early(), handover);
                narrowed.atLeast(link.late(), handover - link.slack());
            }
        }
        return new SpanningTree(network, kept, narrowed)
                .solve(MOST_CELLS)
                .map(best -> network.feasibleNear(best, windows))
                .orElse(times);
    }

    /** Kruskal's algorithm: the links with a cost, which share no time, and then those with the least room to spare. */
    private static boolean[] tightestTree(TimeNetwork network, long[] times) {
        var sets = new DisjointSets(network.size());
        boolean[] kept = new boolean[network.links().size()];
        long[] room = network.links().stream()
                .mapToLong(link -> link.rate() > 0 ? -1 : times[link.late()] + link.slack() - times[link.early()])
                .toArray();
        IntStream.range(0, kept.length)
                .boxed()
                .sorted(Comparator.comparingLong(index -> room[index]))
                .forEachOrdered(index -> kept[index] = sets.union(
                        network.link(index).early(), network.link(index).late()));
        return kept;
    }
}
