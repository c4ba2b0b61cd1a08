package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.PointMasses;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The demands of one finite-horizon problem: each period's, and the total that its order protects. */
final class Horizon {
    /** On a grid, the probability left out at each end of a demand. */
    static final double TAIL = 1e-12;

    private static final double ATOM = 1e-3;
    private static final Demand NOTHING = ProbabilityTable.certain(0);

    /** At a corner a grid's error falls only in proportion to its step, not to the square. */
    private static final int FINER_FOR_CORNERS = 32;

    /** The tables of all periods together take 40 bytes a value. */
    private static final double MOST_TABULATED_VALUES = 1_000_000;

    /** Whole demand that cannot exceed this over the horizon is searched unit by unit, even if it comes in packs. */
    private static final double MOST_SINGLE_UNITS = 10_000;

    /**
     * The demand that one order is exposed to.
     *
     * @param lead over the lead time
     * @param protection over the lead time and one period more
     */
    record ProtectedDemand(Demand lead, Demand protection) {}

    final FiniteHorizonProblem problem;
    final Caveats caveats = new Caveats();
    final GridCache cache;

    /** The number of ordering periods. */
    final int periods;

    /** Whether demand, the opening position and the limits on orders are all whole numbers. */
    final boolean whole;

    /** Whether all demand is held in tables of steps of {@link #lattice}, so that sums over it are exact. */
    final boolean tabulated;

    final Lattice lattice;

    /** Positions this close differ only by rounding. */
    final double tie;

    private final List<ProbabilityTable> tables;
    private final MovingSums sums;

    /** Every pass asks for these quantiles, and each takes a search. */
    private final Map<Demand, Double> leastOf = new WeakHashMap<>();

    private final Map<Demand, Double> mostOf = new WeakHashMap<>();

    private final List<Demand> demands;
    private final double scale;

    /** A sum convolved on a grid takes megabytes, so a long horizon may have to work some out twice. */
    private final Map<Integer, SoftReference<ProtectedDemand>> protectedDemands = new HashMap<>();

    Horizon(FiniteHorizonProblem problem) {
        this.problem = problem;
        periods = problem.orderingPeriods();
        // Equal demands become one, which is then tabulated once.
        Map<Demand, Demand> distinct = new LinkedHashMap<>();
        List<Demand> given = problem.demands().stream()
                .map(demand -> distinct.computeIfAbsent(demand, first -> first))
                .toList();
        distinct.keySet().forEach(caveats::from);
        double[] limits = IntStream.range(0, periods)
                .mapToDouble(problem::maxOrderAt)
                .filter(Double::isFinite)
                .toArray();
        double[] quantities = DoubleStream.concat(DoubleStream.of(problem.initialInventory()), Arrays.stream(limits))
                .toArray();
        whole = given.stream().allMatch(Demand::isDiscrete)
                && Arrays.stream(quantities).allMatch(units -> units % 1 == 0);
        Optional<Lattice> common = whole && isSmall(given)
                ? Optional.of(Lattice.UNITS)
                : latticeOf(given, quantities).or(() -> latticeOf(given, limits));
        tabulated = common.isPresent();
        lattice = common.orElse(Lattice.UNITS);
        tables = tabulated ? given.stream().map(lattice::tabulate).toList() : List.of();
        demands = tabulated ? tables.stream().map(lattice::inUnits).toList() : given;
        cache = new GridCache(demands);
        sums = new MovingSums(demands);

        double largest = demands.stream()
                .mapToDouble(demand -> demand.mean() + demand.sd())
                .max()
                .orElseThrow();
        scale = largest > 0 ? largest : 1;
        tie = tabulated ? 1e-7 * lattice.step() : Math.min(whole ? 0.25 : Double.POSITIVE_INFINITY, 1e-11 * scale);
    }

    private static boolean isSmall(List<Demand> demands) {
        return demands.stream().allMatch(Grids::hasShortTable)
                && demands.stream()
                                .mapToDouble(demand -> demand.mean() + Grids.tableLength(demand) / 10)
                                .sum()
                        <= MOST_SINGLE_UNITS;
    }

    private static Optional<Lattice> latticeOf(List<Demand> demands, double[] quantities) {
        if (!demands.stream().allMatch(PointMasses::describe)) {
            return Optional.empty();
        }
        // The estimate spares building the tables of counts that are far too wide.
        double counted = demands.stream()
                .filter(demand -> !(demand instanceof PointMasses.Source || demand instanceof ProbabilityTable))
                .mapToDouble(Grids::tableLength)
                .sum();
        return counted > MOST_TABULATED_VALUES
                ? Optional.empty()
                : Lattice.of(demands, quantities)
                        .filter(common ->
                                demands.stream().mapToDouble(common::width).sum() <= MOST_TABULATED_VALUES);
    }

    /** Returns a period's demand in steps of the lattice, if demand is tabulated. */
    ProbabilityTable steps(int period) {
        return tables.get(period);
    }

    Demand demand(int period) {
        return demands.get(period);
    }

    ProtectedDemand protectedDemand(int period) {
        SoftReference<ProtectedDemand> kept = protectedDemands.get(period);
        ProtectedDemand totals = kept == null ? null : kept.get();
        if (totals == null) {
            int arrival = period + problem.leadTime();
            totals = tabulated
                    ? fromTables(period, arrival)
                    : new ProtectedDemand(sums.of(period, arrival), sums.of(period, arrival + 1));
            caveats.from(totals.protection());
            protectedDemands.put(period, new SoftReference<>(totals));
        }
        return totals;
    }

    private ProtectedDemand fromTables(int period, int arrival) {
        if (period == arrival) {
            return new ProtectedDemand(NOTHING, demand(period));
        }
        ProbabilityTable lead = steps(period);
        for (int t = period + 1; t < arrival; t++) {
            lead = lead.convolve(steps(t));
        }
        return new ProtectedDemand(lattice.inUnits(lead), lattice.inUnits(lead.convolve(steps(arrival))));
    }

    /** Returns whether no order's protected demand is a sum on a grid. */
    boolean hasExactTotals() {
        return IntStream.range(0, periods)
                .allMatch(t -> protectedDemand(t).protection().isExact());
    }

    /** Returns the least that a demand can be, but for a negligible tail. */
    double least(Demand demand) {
        return demand instanceof ProbabilityTable table
                ? (double) table.first()
                : leastOf.computeIfAbsent(demand, unused -> demand.quantile(tail()));
    }

    /** Returns the most that a demand can be, but for a negligible tail. */
    double most(Demand demand) {
        return demand instanceof ProbabilityTable table
                ? (double) table.last()
                : mostOf.computeIfAbsent(demand, unused -> demand.upperQuantile(tail()));
    }

    private double tail() {
        return tabulated ? Double.MIN_NORMAL : TAIL;
    }

    /** Returns the last grid point at or below a position, allowing for rounding. */
    long pointBelow(double position, double step) {
        return (long) Math.floor((position + tie) / step);
    }

    /** Returns the first grid point at or above a position, allowing for rounding. */
    long pointAbove(double position, double step) {
        return -pointBelow(-position, step);
    }

    /** Returns a whole position below any that can occur: the levels of a period in which nothing is to be ordered. */
    double unreachable() {
        double allDemand = demands.stream()
                .mapToDouble(demand -> Math.max(0, most(demand)))
                .sum();
        return Math.max(-1e15, Math.floor(Math.min(0, problem.initialInventory()) - allDemand) - 1);
    }

    /** Returns whether a single value has enough probability to put a corner in the costs. */
    static boolean hasAtomAt(Demand demand, double value) {
        return demand.cdf(value) - demand.cdf(Math.nextDown(value)) > ATOM;
    }

    /** Returns the narrowest width that a grid must resolve in any demand that varies; zero if none varies. */
    double narrowestSpread() {
        return demands.stream()
                .filter(demand -> demand.sd() > 0)
                .mapToDouble(Horizon::spread)
                .min()
                .orElse(0);
    }

    private static double spread(Demand demand) {
        return Grids.spread(demand) / (hasAtomAt(demand, demand.quantile(0.5)) ? FINER_FOR_CORNERS : 1);
    }

    /** Returns the size of the largest demand, or 1 if there is none. */
    double scale() {
        return scale;
    }
}
