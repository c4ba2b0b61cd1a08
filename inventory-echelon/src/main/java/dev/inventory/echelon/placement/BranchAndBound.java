package dev.inventory.echelon.placement;

import dev.inventory.api.text.internal.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The search for the cheapest times. Each round raises a {@link DualBound}, rounds it to feasible times, drops the
 * intervals that it rules out and splits those that it favours. Parts that come loose are solved apart, and a tree by its
 * dynamic program. Only when the bound stalls does the search branch, depth first.
 */
final class BranchAndBound {
    /** Before rounding, and again before refining. */
    private static final int ASCENTS = 6;

    /** A round that closes less of the gap than this has stalled. */
    private static final double STALL = 0.02;

    /** With fewer cells than this for each link, a stall is blamed on the intervals' width and not on the relaxation. */
    private static final long COARSE_CELLS = 100;

    /** Extreme points are listed every few rounds, and used if they take at most this many times the intervals' memory. */
    private static final int ROUNDS_PER_LISTING = 4;

    private static final int MOST_GROWTH = 20;

    /** Intervals are not split beyond 16 MB of multipliers. */
    private static final long MOST_CELLS_REFINED = 2_000_000;

    /** 64 MB of multipliers, with those kept for the branches to come. */
    private static final long MOST_CELLS = 8_000_000;

    /** Keeps the recursion within a small stack. */
    private static final int MOST_DEPTH = 500;

    /** About ten seconds of the dynamic program. A larger tree is searched like any other network. */
    private static final long MOST_TREE_CELLS = 1_000_000_000;

    private final double timeLimit;
    private final long started = System.nanoTime();
    private long cellsKept;
    private int depth;

    BranchAndBound(double timeLimit) {
        this.timeLimit = timeLimit;
    }

    Incumbent solve(TimeNetwork network, Windows windows) {
        return search(DualBound.of(network, windows), new long[network.size()], Double.POSITIVE_INFINITY);
    }

    /** Names the limit at which a search without proof stopped. */
    String limitReached() {
        return isOutOfTime() ? Words.number(timeLimit) + " s (timeLimit)" : "memory";
    }

    private boolean isOutOfTime() {
        return (System.nanoTime() - started) / 1e9 >= timeLimit;
    }

    private Incumbent search(DualBound dual, long[] start, double cutoff) {
        var best = new Incumbent(dual.network(), dual.windows(), start, cutoff);
        depth++;
        int round = 0;
        while (!best.isClosed() && !decomposes(dual, best) && runRound(dual, best, round)) {
            round++;
        }
        depth--;
        return best;
    }

    /** Finishes the search, and returns true, if the network has fallen apart or is a tree. */
    private boolean decomposes(DualBound dual, Incumbent best) {
        TimeNetwork network = dual.network();
        Windows windows = dual.windows();
        List<Component> parts = Component.split(network, windows);
        if (parts.size() != 1 || parts.get(0).links().length < network.links().size()) {
            solveApart(dual, parts, best);
            return true;
        }
        if (network.links().size() >= network.size()) {
            return false;
        }
        Optional<long[]> optimum = SpanningTree.of(network, windows).solve(MOST_TREE_CELLS);
        optimum.ifPresent(times -> {
            best.offer(times);
            best.raiseBound(network.cost(times));
        });
        return optimum.isPresent();
    }

    /** Each part may cost only what the others' bounds leave of the target. */
    private void solveApart(DualBound whole, List<Component> parts, Incumbent best) {
        long[] times = whole.network().feasibleNear(best.times(), whole.windows());
        List<DualBound> duals = whole.dissolveInto(parts);
        double[] bounds = duals.stream().mapToDouble(DualBound::ascend).toArray();
        double total = Arrays.stream(bounds).sum();
        for (int i = 0; i < bounds.length && total < best.target(); i++) {
            Incumbent part = search(duals.get(i), parts.get(i).select(times), best.target() - (total - bounds[i]));
            parts.get(i).copyInto(times, part.times());
            total += Math.max(0, part.bound() - bounds[i]);
        }
        best.offer(times);
        best.raiseBound(total);
    }

    /** Returns whether another round should follow. */
    private boolean runRound(DualBound dual, Incumbent best, int round) {
        if (round % ROUNDS_PER_LISTING == 0 && !dual.hasOnlyPoints()) {
            long mostCells = Math.min(MOST_CELLS_REFINED, MOST_GROWTH * dual.cells());
            Optional<Intervals[]> points = ExtremePoints.within(dual.network(), dual.domains(), mostCells);
            if (points.isPresent() && !narrow(dual, points.get(), best)) {
                return false;
            }
        }
        double before = dual.bound();
        roundToTimes(dual, best);
        if (round == 0 && !best.isClosed()) {
            // Wide intervals understate a long path badly, which a tree does not.
            best.raiseBound(TreeRelaxation.bound(dual.network(), dual.windows(), best.times()));
        }
        ascend(dual, best);
        if (best.isClosed() || isOutOfTime() || cellsKept + dual.cells() > MOST_CELLS || depth > MOST_DEPTH) {
            return false;
        }
        boolean splits = !dual.hasOnlyPoints() && dual.cells() < MOST_CELLS_REFINED;
        if (!narrow(dual, refined(dual, best, splits), best)) {
            return false;
        }
        boolean coarse =
                splits && dual.cells() < COARSE_CELLS * dual.network().links().size();
        if (!coarse && round > 0 && dual.bound() - before < STALL * best.gap()) {
            branch(dual, best);
            return false;
        }
        return true;
    }

    private void ascend(DualBound dual, Incumbent best) {
        int ascents = 0;
        do {
            best.raiseBound(dual.ascend());
        } while (++ascents < ASCENTS && !best.isClosed() && !isOutOfTime());
    }

    private void roundToTimes(DualBound dual, Incumbent best) {
        ascend(dual, best);
        if (best.isClosed()) {
            return;
        }
        Windows windows = dual.windows();
        var rounded = new Incumbent(dual.network(), windows, Rounding.afterSweep(dual, 1), Double.POSITIVE_INFINITY);
        rounded.offer(Rounding.afterSweep(dual, -1));
        best.offer(TreeRelaxation.improve(dual.network(), windows, rounded.times()));
    }

    private static Intervals[] refined(DualBound dual, Incumbent best, boolean splits) {
        double[][] reduced = dual.reducedCosts();
        double gap = best.target() * (1 + Incumbent.TOLERANCE) - dual.bound();
        Intervals[] domains = dual.domains();
        Arrays.setAll(
                domains,
                time -> splits
                        ? Refinement.pruneAndSplit(domains[time], reduced[time], gap, best.times()[time])
                        : Refinement.prune(domains[time], reduced[time], gap));
        return domains;
    }

    /** Returns whether feasible times remain. If none do, none beat the target. */
    private static boolean narrow(DualBound dual, Intervals[] domains, Incumbent best) {
        boolean feasible = dual.narrow(domains);
        if (!feasible) {
            best.raiseBound(best.target());
        }
        return feasible;
    }

    private void branch(DualBound dual, Incumbent best) {
        List<Branch> halves = Branch.halves(dual, dual.reducedCosts(), best.gap());
        if (halves.isEmpty()) {
            decomposes(dual, best);
            return;
        }
        long cells = dual.cells();
        cellsKept += cells;
        double first = searchHalf(dual.copy(), halves.get(0), best);
        cellsKept -= cells;
        if (!best.isClosed() && !isOutOfTime()) {
            best.raiseBound(Math.min(first, searchHalf(dual, halves.get(1), best)));
        }
    }

    /** Returns the half's bound. */
    private double searchHalf(DualBound dual, Branch half, Incumbent best) {
        if (!dual.narrow(half.applyTo(dual.domains()))) {
            return Double.POSITIVE_INFINITY;
        }
        Incumbent found = search(dual, best.times(), best.target());
        best.offer(found.times());
        return found.bound();
    }
}
