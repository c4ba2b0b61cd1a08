package dev.inventory.echelon.placement;

import dev.inventory.api.internal.Search;
import java.util.Arrays;
import java.util.List;

/**
 * A Lagrangian lower bound on the cost of a network whose times each lie in one of a few intervals.
 *
 * <p>A link charges a pair of intervals the least that any of their ticks cost. A multiplier for each link, end and
 * interval moves cost from the link to that time without changing any total, so the sum of each link's and each time's
 * least cost is a bound whatever the multipliers are. They are raised by sequential tree-reweighted message passing
 * (TRW-S), which is block coordinate ascent on the dual of the linear relaxation.
 */
final class DualBound {
    private final TimeNetwork network;
    private final Intervals[] domains;

    /** By link: those of its early end at 2 × its index, and then those of its late end. */
    private final double[][] multipliers;

    private final MinMarginals marginals = new MinMarginals();
    private double bound;

    private DualBound(TimeNetwork network, Intervals[] domains, double[][] multipliers) {
        this.network = network;
        this.domains = domains;
        this.multipliers = multipliers;
    }

    /** Starts with each window as one interval. */
    static DualBound of(TimeNetwork network, Windows windows) {
        Intervals[] domains = new Intervals[network.size()];
        Arrays.setAll(domains, time -> Intervals.of(windows.earliest(time), windows.latest(time)));
        return new DualBound(network, domains, new double[2 * network.links().size()][1]);
    }

    TimeNetwork network() {
        return network;
    }

    /** Returns the bound of the last sweep. */
    double bound() {
        return bound;
    }

    Intervals domain(int time) {
        return domains[time];
    }

    Intervals[] domains() {
        return domains.clone();
    }

    boolean hasOnlyPoints() {
        return Arrays.stream(domains).allMatch(Intervals::isPoints);
    }

    Windows windows() {
        return windowsOf(domains);
    }

    /** Returns the memory held, in cells of eight bytes. An array's header and reference take three. */
    long cells() {
        return Arrays.stream(multipliers).mapToLong(each -> each.length + 3).sum();
    }

    /** Returns the bounds on parts of the network. They take over the multipliers, so this one is not to be used again. */
    List<DualBound> dissolveInto(List<Component> parts) {
        List<DualBound> bounds = parts.stream().map(this::restrictedTo).toList();
        Arrays.fill(multipliers, null);
        Arrays.fill(domains, null);
        return bounds;
    }

    private DualBound restrictedTo(Component part) {
        Intervals[] kept =
                Arrays.stream(part.times()).mapToObj(time -> domains[time]).toArray(Intervals[]::new);
        double[][] shared = new double[2 * part.links().length][];
        Arrays.setAll(shared, end -> multipliers[2 * part.links()[end / 2] + end % 2]);
        return new DualBound(part.network(), kept, shared);
    }

    DualBound copy() {
        return new DualBound(
                network,
                domains.clone(),
                Arrays.stream(multipliers).map(double[]::clone).toArray(double[][]::new));
    }

    /**
     * Replaces the domains by parts of them, less the ticks that are then infeasible. The bound does not fall.
     *
     * @return whether feasible times remain; if not, nothing has changed
     */
    boolean narrow(Intervals[] parts) {
        while (true) {
            if (Arrays.stream(parts).anyMatch(part -> part.size() == 0)) {
                return false;
            }
            Windows windows = windowsOf(parts);
            if (!windows.tighten(network)) {
                break;
            }
            Arrays.setAll(parts, time -> parts[time].within(windows.earliest(time), windows.latest(time)));
        }
        for (int time = 0; time < parts.length; time++) {
            if (parts[time] != domains[time]) {
                inheritMultipliers(time, parts[time].indicesIn(domains[time]));
                domains[time] = parts[time];
            }
        }
        return true;
    }

    /** Sweeps downstream and then upstream, and returns the bound. */
    double ascend() {
        Search.stopIfCancelled();
        sweep(1);
        return sweep(-1);
    }

    /** Returns, by time and interval, how far above the last bound the cost must be if the time lies in that interval. */
    double[][] reducedCosts() {
        double[][] reduced = new double[network.size()][];
        for (int time = 0; time < reduced.length; time++) {
            reduced[time] = new double[domains[time].size()];
            Arrays.fill(reduced[time], -Vectors.min(costAt(time)));
            for (int index : network.linksAt(time)) {
                addMessage(index, time, reduced[time]);
            }
        }
        return reduced;
    }

    void addMessage(int index, int time, double[] sums) {
        double[] message = new double[sums.length];
        computeMessage(index, time, message);
        Vectors.add(sums, 1, message);
    }

    /**
     * Sweeps downstream (1) or upstream (−1). Each time takes all that it can from the links behind it, and shares its cost
     * among the links ahead. Every link is left with a least cost of zero, so the bound is the sum over the times.
     */
    double sweep(int direction) {
        bound = 0;
        for (int time = direction > 0 ? 0 : domains.length - 1; time >= 0 && time < domains.length; time += direction) {
            int[] links = network.linksAt(time);
            int behind = 0;
            for (int index : links) {
                if (direction * (network.link(index).other(time) - time) < 0) {
                    computeMessage(index, time, multipliersAt(index, time));
                    behind++;
                }
            }
            int ahead = links.length - behind;
            double share = 1.0 / Math.max(ahead, behind);
            double[] cost = costAt(time);
            double least = Vectors.min(cost);
            for (int k = 0; k < cost.length; k++) {
                cost[k] -= least;
            }
            for (int index : links) {
                if (direction * (network.link(index).other(time) - time) > 0) {
                    Vectors.add(multipliersAt(index, time), -share, cost);
                }
            }
            bound += least;
        }
        return bound;
    }

    private double[] costAt(int time) {
        double[] cost = new double[domains[time].size()];
        for (int index : network.linksAt(time)) {
            Vectors.add(cost, 1, multipliersAt(index, time));
        }
        return cost;
    }

    private void computeMessage(int index, int time, double[] message) {
        TimeLink link = network.link(index);
        int other = link.other(time);
        marginals.compute(
                link,
                time == link.late() ? 1 : -1,
                domains[other],
                multipliersAt(index, other),
                domains[time],
                message);
    }

    private double[] multipliersAt(int index, int time) {
        return multipliers[end(index, time)];
    }

    private int end(int index, int time) {
        return 2 * index + (network.link(index).early() == time ? 0 : 1);
    }

    private void inheritMultipliers(int time, int[] holders) {
        for (int index : network.linksAt(time)) {
            double[] old = multipliersAt(index, time);
            double[] inherited = new double[holders.length];
            Arrays.setAll(inherited, k -> old[holders[k]]);
            multipliers[end(index, time)] = inherited;
        }
    }

    private static Windows windowsOf(Intervals[] domains) {
        return new Windows(
                Arrays.stream(domains).mapToLong(Intervals::earliest).toArray(),
                Arrays.stream(domains).mapToLong(Intervals::latest).toArray());
    }
}
