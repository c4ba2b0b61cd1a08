package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Grids;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One finite-horizon problem made ready to compute with: each period's demand, and the demand that its order protects. */
final class Horizon {
    /** On a grid, the probability left out at each end of a demand. */
    static final double TAIL = 1e-12;

    private static final double ATOM = 1e-3;

    /** At a corner a grid's error falls only in proportion to its step, not to the square. */
    private static final int FINER_FOR_CORNERS = 32;

    /** The tables of all periods together take 40 bytes a value. */
    private static final double MOST_TABULATED_VALUES = 1_000_000;

    /**
     * The demand that one order is exposed to.
     *
     * @param lead over the lead time
     * @param protection over the lead time and one period more
     */
    record Cover(Demand lead, Demand protection) {}

    final FiniteHorizonProblem problem;
    final Caveats caveats = new Caveats();

    /** The number of ordering periods. */
    final int periods;

    /** Whether all demand is in whole numbers. */
    final boolean discrete;

    /** Whether all demand is held in tables, so that sums over it are exact. */
    final boolean tabulated;

    private final List<Demand> demands;
    private final double scale;

    /** A sum convolved on a grid takes megabytes, so a long horizon may have to work some out twice. */
    private final Map<Integer, SoftReference<Cover>> covers = new HashMap<>();

    Horizon(FiniteHorizonProblem problem) {
        this.problem = problem;
        periods = problem.orderingPeriods();
        List<Demand> given = problem.demands();
        given.forEach(caveats::from);
        discrete = given.stream().allMatch(Demand::isDiscrete);
        tabulated = given.stream().allMatch(Grids::hasShortTable)
                && given.stream().mapToDouble(Grids::tableLength).sum() <= MOST_TABULATED_VALUES;
        demands = tabulated ? given.stream().<Demand>map(Demand::table).toList() : given;
        double largest = demands.stream()
                .mapToDouble(demand -> demand.mean() + demand.sd())
                .max()
                .orElseThrow();
        scale = largest > 0 ? largest : 1;
    }

    Demand demand(int period) {
        return demands.get(period);
    }

    Cover cover(int period) {
        SoftReference<Cover> kept = covers.get(period);
        Cover cover = kept == null ? null : kept.get();
        if (cover == null) {
            Demand lead = problem.leadTime() == 0 ? ProbabilityTable.certain(0) : demand(period);
            for (int t = period + 1; t < period + problem.leadTime(); t++) {
                lead = sum(lead, demand(t));
            }
            Demand last = demand(period + problem.leadTime());
            cover = new Cover(lead, problem.leadTime() == 0 ? last : sum(lead, last));
            caveats.from(cover.protection());
            covers.put(period, new SoftReference<>(cover));
        }
        return cover;
    }

    /** Returns the least that a demand can be, but for a negligible tail. */
    double least(Demand demand) {
        return tabulated ? (double) demand.table().first() : demand.quantile(TAIL);
    }

    /** Returns the most that a demand can be, but for a negligible tail. */
    double most(Demand demand) {
        return tabulated ? (double) demand.table().last() : demand.upperQuantile(TAIL);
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

    private Demand sum(Demand a, Demand b) {
        return tabulated ? a.table().convolve(b.table()) : a.plus(b);
    }
}
