package dev.inventory.echelon.placement;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.internal.Search;
import dev.inventory.echelon.internal.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The network with just enough arcs left out to make it a forest, and the dynamic program of Graves and Willems on it.
 * Stages and arcs are both links between two times, of the form early ≤ late + slack at a cost of rate √(late + slack −
 * early), so one step serves for both and in either direction.
 */
final class SpanningTree {
    private static final long MOST_CELLS = 12_000_000;

    /** A time's link to its parent. {@code sign} is 1 if it is the early one of the two, and otherwise −1. */
    private record Link(int time, int parent, int sign, int slack, double rate) {}

    private final Timetable timetable;
    private final boolean[] kept;
    private final List<Integer> roots = new ArrayList<>();
    private final List<Link> parentsFirst = new ArrayList<>();

    /** Keeps the arcs with the greatest weights. */
    SpanningTree(Timetable timetable, double[] weights) {
        this.timetable = timetable;
        kept = heaviestForest(timetable.graph(), weights);
        boolean[] reached = new boolean[timetable.graph().size()];
        for (int j = 0; j < reached.length; j++) {
            if (!reached[j]) {
                growFrom(j, reached);
            }
        }
    }

    boolean keeps(int arc) {
        return kept[arc];
    }

    /** Returns the cheapest times within the windows, heeding only the arcs that are kept; empty if there are none. */
    Optional<int[]> solve(Windows windows) {
        int[] times = new int[2 * timetable.graph().size()];
        double[][] costs = new double[times.length][];
        Envelope[] choices = new Envelope[times.length];
        long cells = 0;
        for (int i = parentsFirst.size() - 1; i >= 0; i--) {
            Search.stopIfCancelled();
            Link link = parentsFirst.get(i);
            cells += open(costs, link.time(), windows) + open(costs, link.parent(), windows);
            choices[link.time()] = passUp(link, costs[link.time()], costs[link.parent()], windows);
            cells += choices[link.time()].cells() - costs[link.time()].length;
            costs[link.time()] = null;
            requireRoom(cells);
        }
        for (int root : roots) {
            int cheapest = cheapest(costs[root]);
            if (Double.isInfinite(costs[root][cheapest])) {
                return Optional.empty();
            }
            times[root] = windows.earliest(root) + cheapest;
        }
        for (Link link : parentsFirst) {
            times[link.time()] =
                    link.sign() * choices[link.time()].bestY(link.sign() * times[link.parent()] + link.slack());
        }
        return Optional.of(times);
    }

    /** Adds a subtree's least cost to each tick of its parent. A late child is an early one with time reversed. */
    private static Envelope passUp(Link link, double[] child, double[] parent, Windows windows) {
        if (link.sign() > 0) {
            return new Envelope(
                    child,
                    windows.earliest(link.time()),
                    link.rate(),
                    parent,
                    windows.earliest(link.parent()) + link.slack());
        }
        reverse(child);
        reverse(parent);
        var envelope = new Envelope(
                child, -windows.latest(link.time()), link.rate(), parent, link.slack() - windows.latest(link.parent()));
        reverse(parent);
        return envelope;
    }

    private static int open(double[][] costs, int time, Windows windows) {
        if (costs[time] != null) {
            return 0;
        }
        costs[time] = new double[windows.latest(time) - windows.earliest(time) + 1];
        return costs[time].length;
    }

    private static void requireRoom(long cells) {
        if (cells > MOST_CELLS) {
            throw new InvalidInputException(
                    "stages",
                    "The search needs more than " + MOST_CELLS
                            + " values at once. Round the lead times, or use a longer period.");
        }
    }

    private static int cheapest(double[] costs) {
        int best = 0;
        for (int k = 1; k < costs.length; k++) {
            best = costs[k] < costs[best] ? k : best;
        }
        return best;
    }

    private static void reverse(double[] values) {
        for (int low = 0, high = values.length - 1; low < high; low++, high--) {
            double held = values[low];
            values[low] = values[high];
            values[high] = held;
        }
    }

    /** Goes depth first, so that few tables are open at once when the order is run backwards. */
    private void growFrom(int root, boolean[] reached) {
        roots.add(Timetable.quoted(root));
        Deque<Link> pending = new ArrayDeque<>();
        enter(root, Timetable.quoted(root), reached, pending);
        while (!pending.isEmpty()) {
            Link link = pending.pop();
            parentsFirst.add(link);
            enter(link.time() / 2, link.time(), reached, pending);
        }
    }

    /** Links a stage's other time to the one by which it was reached, and queues its neighbours. */
    private void enter(int stage, int entry, boolean[] reached, Deque<Link> pending) {
        Graph graph = timetable.graph();
        int inbound = Timetable.inbound(stage);
        int quoted = Timetable.quoted(stage);
        reached[stage] = true;
        parentsFirst.add(
                entry == inbound
                        ? new Link(quoted, inbound, 1, timetable.leadTime(stage), timetable.rate(stage))
                        : new Link(inbound, quoted, -1, timetable.leadTime(stage), timetable.rate(stage)));
        for (int arc : graph.inbound(stage)) {
            if (kept[arc] && !reached[graph.from(arc)]) {
                pending.push(new Link(Timetable.quoted(graph.from(arc)), inbound, 1, 0, 0));
            }
        }
        for (int arc : graph.outbound(stage)) {
            if (kept[arc] && !reached[graph.to(arc)]) {
                pending.push(new Link(Timetable.inbound(graph.to(arc)), quoted, -1, 0, 0));
            }
        }
    }

    /** Kruskal's algorithm. */
    private static boolean[] heaviestForest(Graph graph, double[] weights) {
        int[] leaders = IntStream.range(0, graph.size()).toArray();
        boolean[] kept = new boolean[weights.length];
        List<Integer> heaviestFirst = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(arc -> -weights[arc]))
                .toList();
        for (int arc : heaviestFirst) {
            int supplier = leader(leaders, graph.from(arc));
            int customer = leader(leaders, graph.to(arc));
            kept[arc] = supplier != customer;
            leaders[supplier] = customer;
        }
        return kept;
    }

    private static int leader(int[] leaders, int stage) {
        int leader = stage;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }
}
