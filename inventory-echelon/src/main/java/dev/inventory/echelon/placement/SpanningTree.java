package dev.inventory.echelon.placement;

import dev.inventory.api.internal.Search;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The dynamic program of Graves and Willems on a spanning tree of a connected network.
 *
 * <p>The cost is concave, so in some optimum every time is tied by links without slack to the end of a window. Shifting
 * each time by the slacks on its path to the root makes tied times equal. The shifted ends of the windows are therefore
 * the only candidates, and the work does not depend on how fine a tick is.
 */
final class SpanningTree {
    /** 100 MB of tables at once. */
    private static final long MOST_CELLS_HELD = 12_000_000;

    private final TimeNetwork network;
    private final int[] parentsFirst;
    private final int[] linkToParent;
    private final long[] shifts;
    private final long[] candidates;
    private final int[] firstCandidate;
    private final int[] widths;

    /** Heeds only the links that are kept, which must form a spanning tree. */
    SpanningTree(TimeNetwork network, boolean[] kept, Windows windows) {
        this.network = network;
        int size = network.size();
        parentsFirst = new int[size];
        linkToParent = new int[size];
        shifts = new long[size];
        traverseDepthFirst(kept);
        long[] ends = IntStream.range(0, size)
                .mapToObj(time -> LongStream.of(windows.earliest(time), windows.latest(time))
                        .map(tick -> tick - shifts[time]))
                .flatMapToLong(each -> each)
                .sorted()
                .toArray();
        candidates = IntStream.range(0, ends.length)
                .filter(i -> i == 0 || ends[i] != ends[i - 1])
                .mapToLong(i -> ends[i])
                .toArray();
        firstCandidate = new int[size];
        widths = new int[size];
        for (int time = 0; time < size; time++) {
            firstCandidate[time] = Arrays.binarySearch(candidates, windows.earliest(time) - shifts[time]);
            widths[time] =
                    Arrays.binarySearch(candidates, windows.latest(time) - shifts[time]) - firstCandidate[time] + 1;
        }
    }

    /** Prepares a network that is itself a tree. */
    static SpanningTree of(TimeNetwork tree, Windows windows) {
        boolean[] all = new boolean[tree.links().size()];
        Arrays.fill(all, true);
        return new SpanningTree(tree, all, windows);
    }

    /**
     * Returns the cheapest times, or nothing if they take too much work or memory. The windows must hold feasible times.
     *
     * @param mostCells the most candidates over all times, to which the work is proportional
     */
    Optional<long[]> solve(long mostCells) {
        if (Arrays.stream(widths).asLongStream().sum() > mostCells) {
            return Optional.empty();
        }
        double[][] costs = new double[network.size()][];
        Choices[] choices = new Choices[network.size()];
        var envelope = new LowerEnvelope();
        long held = 0;
        for (int i = parentsFirst.length - 1; i > 0; i--) {
            Search.stopIfCancelled();
            int time = parentsFirst[i];
            int parent = parent(time);
            held += allocate(costs, time) + allocate(costs, parent);
            choices[time] = passUp(time, costs[time], costs[parent], envelope);
            held += choices[time].cells() - widths[time];
            costs[time] = null;
            if (held > MOST_CELLS_HELD) {
                return Optional.empty();
            }
        }
        long[] times = new long[network.size()];
        times[0] = candidates[firstCandidate[0] + Vectors.argMin(costs[0])];
        for (int i = 1; i < parentsFirst.length; i++) {
            int time = parentsFirst[i];
            times[time] = sign(time) * choices[time].at(sign(time) * times[parent(time)]);
        }
        Arrays.setAll(times, time -> times[time] + shifts[time]);
        return Optional.of(times);
    }

    /** Adds a subtree's least cost to each candidate of its parent. A late child is an early one with time reversed. */
    private Choices passUp(int time, double[] child, double[] sums, LowerEnvelope envelope) {
        int sign = sign(time);
        int childStart = firstCandidate[time];
        int parentStart = firstCandidate[parent(time)];
        var choices = new Choices();
        envelope.reset(network.link(linkToParent[time]).rate());
        int c = sign > 0 ? 0 : child.length - 1;
        for (int p = sign > 0 ? 0 : sums.length - 1; p >= 0 && p < sums.length; p += sign) {
            long x = sign * candidates[parentStart + p];
            for (; c >= 0 && c < child.length && sign * candidates[childStart + c] <= x; c += sign) {
                envelope.add(sign * candidates[childStart + c], child[c]);
            }
            sums[p] += envelope.valueAt(x);
            if (sums[p] < Double.POSITIVE_INFINITY) {
                choices.put(x, envelope.lowestStart());
            }
        }
        return choices;
    }

    private int allocate(double[][] costs, int time) {
        if (costs[time] != null) {
            return 0;
        }
        costs[time] = new double[widths[time]];
        return widths[time];
    }

    private int parent(int time) {
        return network.link(linkToParent[time]).other(time);
    }

    private int sign(int time) {
        return network.link(linkToParent[time]).early() == time ? 1 : -1;
    }

    /** Depth first, so that few tables are held at once when the order is run backwards. */
    private void traverseDepthFirst(boolean[] kept) {
        Deque<Integer> pending = new ArrayDeque<>();
        pending.push(0);
        linkToParent[0] = -1;
        for (int i = 0; i < parentsFirst.length; i++) {
            int time = pending.pop();
            parentsFirst[i] = time;
            for (int index : network.linksAt(time)) {
                if (kept[index] && index != linkToParent[time]) {
                    int child = network.link(index).other(time);
                    linkToParent[child] = index;
                    shifts[child] =
                            shifts[time] + sign(child) * network.link(index).slack();
                    pending.push(child);
                }
            }
        }
    }

    /** A child's best time for each time of its parent, run-length encoded because it seldom changes. */
    private static final class Choices {
        private static final long SAME_AS_PARENT = Long.MIN_VALUE;

        private long[] runs = new long[4];
        private int used;

        void put(long parent, long child) {
            long value = child == parent ? SAME_AS_PARENT : child;
            if (used > 0 && runs[used - 1] == value) {
                return;
            }
            if (used == runs.length) {
                runs = Arrays.copyOf(runs, 2 * used);
            }
            runs[used++] = parent;
            runs[used++] = value;
        }

        long at(long parent) {
            int run = used - 2;
            while (runs[run] > parent) {
                run -= 2;
            }
            return runs[run + 1] == SAME_AS_PARENT ? parent : runs[run + 1];
        }

        int cells() {
            return runs.length;
        }
    }
}
