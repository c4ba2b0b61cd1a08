package dev.inventory.echelon.placement;

import dev.inventory.api.internal.Words;
import dev.inventory.echelon.internal.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The search for the best service times. A spanning tree's optimum bounds the cost from below. Where it lets a stage
 * start before a supplier on a left-out arc delivers, that supplier's window is split so that neither half allows it
 * again. The branch with the lowest bound goes first, so that bound is always a proof. A tree is done at the first step.
 */
final class BranchAndBound {
    private static final int TREES_TRIED = 20;
    private static final int MOST_BRANCHES = 1_500_000;
    private static final double TIE = 1e-11;

    /** Its parent's windows with one quoted time held at or below a tick, or else above it. */
    private record Branch(@Nullable Branch parent, int time, int tick, boolean above, double bound) {}

    private final Timetable timetable;
    private final Graph graph;
    private final double timeLimit;
    private final long started = System.nanoTime();
    private final PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
    private int branches;
    private int[] bestTimes;
    private double bestCost;

    BranchAndBound(Timetable timetable, double timeLimit) {
        this.timetable = timetable;
        this.timeLimit = timeLimit;
        graph = timetable.graph();
        bestTimes = new int[2 * graph.size()];
        bestCost = timetable.cost(bestTimes);
    }

    /** Searches, and returns whether the best times are proven optimal. */
    boolean run() {
        SpanningTree tree = tightestTree();
        while (!isProven() && !isOutOfTime() && branches < MOST_BRANCHES) {
            explore(tree, open.remove());
        }
        return isProven();
    }

    int[] bestTimes() {
        return bestTimes;
    }

    double lowerBound() {
        return isProven() ? bestCost : open.element().bound();
    }

    String limitReached() {
        return branches < MOST_BRANCHES ? Words.number(timeLimit) + " s (timeLimit)" : MOST_BRANCHES + " branches";
    }

    private boolean isProven() {
        return open.isEmpty() || !canImprove(open.element().bound());
    }

    private boolean canImprove(double bound) {
        return bound < bestCost * (1 - TIE);
    }

    private boolean isOutOfTime() {
        return (System.nanoTime() - started) / 1e9 >= timeLimit;
    }

    /** Tries a few trees, each favouring the arcs that the earlier ones broke, and opens the search with the best bound. */
    private SpanningTree tightestTree() {
        double[] weights = new double[graph.arcCount()];
        var tree = new SpanningTree(timetable, weights);
        SpanningTree tightest = tree;
        double highest = -1;
        for (int tried = 1; ; tried++) {
            int[] times = tree.solve(new Windows(timetable)).orElseThrow();
            double bound = timetable.cost(times);
            if (bound > highest) {
                highest = bound;
                tightest = tree;
            }
            offer(times);
            if (canImprove(highest)) {
                polish(tree, timetable.repaired(times));
            }
            if (!canImprove(highest) || tried == TREES_TRIED || isOutOfTime()) {
                open.add(new Branch(null, 0, 0, false, highest));
                return tightest;
            }
            Arrays.setAll(weights, arc -> weights[arc] + breach(arc, times));
            tree = new SpanningTree(timetable, weights);
        }
    }

    private void explore(SpanningTree tree, Branch branch) {
        var windows = new Windows(timetable);
        for (Branch each = branch; each.parent() != null; each = each.parent()) {
            if (each.above()) {
                windows.atLeast(each.time(), each.tick() + 1);
            } else {
                windows.atMost(each.time(), each.tick());
            }
        }
        if (windows.propagate()) {
            tree.solve(windows).ifPresent(times -> split(tree, branch, times));
        }
    }

    private void split(SpanningTree tree, Branch branch, int[] times) {
        if (offer(times)) {
            polish(tree, bestTimes);
        }
        double bound = timetable.cost(times);
        if (!canImprove(bound)) {
            return;
        }
        int worst = 0;
        for (int arc = 1; arc < graph.arcCount(); arc++) {
            worst = breach(arc, times) > breach(worst, times) ? arc : worst;
        }
        int quoted = Timetable.quoted(graph.from(worst));
        int tick = (times[Timetable.inbound(graph.to(worst))] + times[quoted] - 1) / 2;
        open.add(new Branch(branch, quoted, tick, false, bound));
        open.add(new Branch(branch, quoted, tick, true, bound));
        branches += 2;
    }

    /** Returns what the stage at an arc's end saves by not waiting for that supplier. */
    private double breach(int arc, int[] times) {
        int stage = graph.to(arc);
        int arrival = times[Timetable.inbound(stage)];
        int delivery = times[Timetable.quoted(graph.from(arc))];
        int quote = times[Timetable.quoted(stage)];
        return delivery <= arrival ? 0 : timetable.cost(stage, delivery, quote) - timetable.cost(stage, arrival, quote);
    }

    /** Improves a placement. With a handover time fixed on each left-out arc, the tree's optimum is itself a placement. */
    private void polish(SpanningTree tree, int[] start) {
        int[] times = start;
        int failures = 0;
        for (boolean atDelivery = true; failures < 2 && !isOutOfTime(); atDelivery = !atDelivery) {
            int[] next = timetable.repaired(
                    tree.solve(handovers(tree, times, atDelivery)).orElseThrow());
            failures = timetable.cost(next) < timetable.cost(times) * (1 - TIE) ? 0 : failures + 1;
            times = failures == 0 ? next : times;
        }
        offer(times);
    }

    private Windows handovers(SpanningTree tree, int[] times, boolean atDelivery) {
        var windows = new Windows(timetable);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (!tree.keeps(arc)) {
                int delivery = Timetable.quoted(graph.from(arc));
                int arrival = Timetable.inbound(graph.to(arc));
                int handover = times[atDelivery ? delivery : arrival];
                windows.atMost(delivery, handover);
                windows.atLeast(arrival, handover);
            }
        }
        return windows;
    }

    /** Keeps the placement nearest to the given times if it is the best so far, and returns whether it is. */
    private boolean offer(int[] times) {
        int[] placement = timetable.repaired(times);
        double cost = timetable.cost(placement);
        if (cost >= bestCost) {
            return false;
        }
        bestTimes = placement;
        bestCost = cost;
        return true;
    }
}
