package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Grids;
import dev.inventory.api.internal.Words;
import dev.inventory.api.solver.Range;
import dev.inventory.echelon.internal.Fractions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;

/**
 * Puts a chain's lead-time demands on lattices. Discrete demand takes its tables. Any other is rounded without bias to a
 * grid, whose error runs in even powers of the step, so that Richardson extrapolation from a few coarse grids does the
 * work of a very fine one.
 */
final class Discretization {
    private static final double TAIL = 1e-8;

    /** The cost is flat at its minimum, so levels within this share of a deviation cost about 1e-6 more. */
    private static final double LEVEL_TOLERANCE = 2e-3;

    private static final int FEWEST_FIRST_POINTS = 8;
    private static final int MOST_FIRST_POINTS = 1 << 12;
    private static final int MOST_POINTS = 1 << 16;
    private static final int MOST_ATOMS = 2000;
    private static final int FINEST_FRACTION = 1000;

    private final SerialChain chain;
    private final IdentityHashMap<Demand, Range> spans = new IdentityHashMap<>();
    private double tail;
    private double farthest;
    private double width;
    private double narrowestSd = Double.POSITIVE_INFINITY;

    /** The step that holds every value of demand, or zero if there is none. */
    private double unit = 1;

    /**
     * @param reach no level is higher, so demand beyond it matters only through its mean
     * @param levels values that a fixed step must divide
     */
    Discretization(SerialChain chain, double reach, List<Double> levels) {
        this.chain = chain;
        if (!chain.fitsTables() && chain.demandPerPeriod().variance() > 0) {
            measure(reach);
            unit = spans.isEmpty() ? 1 : commonUnit(levels);
        }
    }

    /** Returns whether each point stands for a cell of values and not for itself. */
    boolean isSmooth() {
        return unit == 0;
    }

    /** Returns the distance over which the lead-time demands change markedly. */
    private double scale() {
        return Math.min(narrowestSd, width / FEWEST_FIRST_POINTS);
    }

    /** Lays demand on the lattice of the given step that has a point at {@code through}. */
    GridWeights lay(Demand demand, double step, double through) {
        if (demand.variance() == 0) {
            return GridWeights.point(demand.mean(), 1, step);
        }
        if (chain.fitsTables()) {
            ProbabilityTable table = demand.table();
            return new GridWeights((double) table.first(), 1, table.probabilities(), 0);
        }
        Range span = spans.computeIfAbsent(demand, each -> upToReach(each, each.quantile(tail)));
        double origin = through + step * Math.floor((span.lower() - through) / step);
        // Two spare points keep the gathered tail away from any cut.
        int points = (int) Math.ceil((span.upper() - origin) / step) + 3;
        double meanBeyond = demand.expectedShortage(origin + (points - 1) * step);
        return new GridWeights(origin, step, Grids.probabilities(demand, origin, step, points), meanBeyond);
    }

    /**
     * Computes values on ever finer grids until their extrapolation settles.
     *
     * @param change how far two results are apart, where 1 is close enough
     */
    double[] settle(DoubleFunction<double[]> onStep, ToDoubleBiFunction<double[], double[]> change, Caveats caveats) {
        if (!spans.isEmpty()) {
            caveats.approximate(
                    "Demand is rounded to a grid. The cost is right to about 1e-5 unless another warning says otherwise.");
        }
        if (!isSmooth()) {
            return onStep.apply(unit);
        }
        double step = Math.max(scale(), width / MOST_FIRST_POINTS);
        double[] plain = onStep.apply(step);
        double[] once = plain;
        double[] best = plain;
        for (int halvings = 1; width / step <= MOST_POINTS / 2.0; halvings++) {
            step /= 2;
            double[] finer = onStep.apply(step);
            double[] finerOnce = extrapolate(plain, finer, 4);
            double[] finerBest = halvings == 1 ? finerOnce : extrapolate(once, finerOnce, 16);
            if (halvings > 2 && change.applyAsDouble(best, finerBest) <= 1) {
                return finerBest;
            }
            plain = finer;
            once = finerOnce;
            best = finerBest;
        }
        caveats.warn("The answer had not settled on the finest grid, of step " + Words.number(step, 3)
                + ", so its cost may be off by more than 1e-5.");
        return plain;
    }

    /** Computes levels on ever finer grids until none moves. */
    double[] settleLevels(DoubleFunction<double[]> onStep, Caveats caveats) {
        return settle(onStep, this::farthestMove, caveats);
    }

    private double farthestMove(double[] before, double[] after) {
        double move = 0;
        for (int j = 0; j < after.length; j++) {
            move = Math.max(move, Math.abs(after[j] - before[j]));
        }
        return move / (LEVEL_TOLERANCE * scale());
    }

    /** Removes the error term that shrinks by {@code factor} when the step is halved. */
    private static double[] extrapolate(double[] coarse, double[] fine, double factor) {
        double[] limit = new double[fine.length];
        Arrays.setAll(limit, i -> fine[i] + (fine[i] - coarse[i]) / (factor - 1));
        return limit;
    }

    private void measure(double reach) {
        tail = TAIL * rarestOdds();
        double returns = 0;
        for (int j = 0; j < chain.size(); j++) {
            Demand demand = chain.leadTimeDemand(j);
            if (demand.variance() > 0) {
                Range lowest =
                        spans.computeIfAbsent(demand, each -> new Range(each.quantile(tail), Double.POSITIVE_INFINITY));
                returns += Math.max(0, -lowest.lower());
                narrowestSd = Math.min(narrowestSd, demand.sd());
            }
        }
        // Negative demand at one stage can bring another's back within reach.
        farthest = reach + returns;
        spans.replaceAll((demand, span) -> upToReach(demand, span.lower()));
        width = spans.values().stream()
                .mapToDouble(span -> span.upper() - span.lower())
                .max()
                .orElse(0);
        if (width <= 1e-9 * narrowestSd) {
            width = narrowestSd;
        }
    }

    private Range upToReach(Demand demand, double lowest) {
        double highest = demand.survival(farthest) > tail ? farthest : demand.upperQuantile(tail);
        return new Range(lowest, Math.max(lowest, highest));
    }

    /** Returns roughly the smallest tail probability at which a level can lie. */
    private double rarestOdds() {
        double least = chain.shortageCost();
        for (int j = 0; j < chain.size(); j++) {
            if (chain.echelonHoldingCost(j) > 0) {
                least = Math.min(least, chain.echelonHoldingCost(j));
            }
        }
        return least == 0 ? 1e-3 : Math.max(1e-20, least / (chain.shortageCost() + chain.lastHoldingCost()));
    }

    /** Demand that takes a few fractional values, such as half pallets, has kinks that only its own unit resolves. */
    private double commonUnit(List<Double> levels) {
        Demand demand = chain.demandPerPeriod();
        double median = demand.quantile(0.5);
        if (demand.isDivisible() || demand.cdf(median) - demand.cdf(Math.nextDown(median)) < 1e-6) {
            return 0;
        }
        List<Double> values = new ArrayList<>(levels);
        double above = 1;
        while (above > 0 && values.size() < MOST_ATOMS) {
            double value = demand.upperQuantile(above * (1 - 1e-9));
            values.add(value);
            above = demand.survival(value);
        }
        OptionalInt parts = Fractions.denominator(
                values.stream().mapToDouble(Double::doubleValue).toArray(), FINEST_FRACTION);
        return above == 0 && parts.isPresent() && width * parts.getAsInt() <= 4.0 * MOST_POINTS
                ? 1.0 / parts.getAsInt()
                : 0;
    }
}
