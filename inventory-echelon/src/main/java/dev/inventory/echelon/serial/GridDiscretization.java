package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.solver.Range;
import dev.inventory.api.text.internal.Words;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a chain's lead-time demands without bias to grids. The error runs in even powers of the step, so Richardson
 * extrapolation from a few coarse grids does the work of a very fine one.
 */
final class GridDiscretization implements Discretization {
    private static final double TAIL = 1e-8;

    /** The cost is flat at its minimum, so levels within this share of a deviation cost about 1e-6 more. */
    private static final double LEVEL_TOLERANCE = 2e-3;

    private static final int FEWEST_FIRST_POINTS = 8;
    private static final int MOST_FIRST_POINTS = 1 << 12;
    private static final int MOST_POINTS = 1 << 16;

    private final SerialChain chain;
    private final IdentityHashMap<Demand, Range> spans = new IdentityHashMap<>();
    private double tail;
    private double farthest;
    private double width;
    private double narrowestSd = Double.POSITIVE_INFINITY;

    GridDiscretization(SerialChain chain, double reach) {
        this.chain = chain;
        measure(reach);
    }

    /** Returns the distance over which the lead-time demands change markedly. */
    private double scale() {
        return Math.min(narrowestSd, width / FEWEST_FIRST_POINTS);
    }

    /** Halves the step until the extrapolation settles. */
    @Override
    public double[] figures(
            Function<Weights, double[]> recursion, ToDoubleBiFunction<double[], double[]> change, Caveats caveats) {
        caveats.approximate(
                "Demand is rounded to a grid. The cost is right to about 1e-5 unless another warning says otherwise.");
        DoubleFunction<double[]> onStep = size -> recursion.apply(GridWeights.zero(new UniformGrid(size)));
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
                + ", so its cost may be off by more than 1e-5, and its service level by more than 1e-4.");
        return plain;
    }

    @Override
    public double[] levels(Function<Weights, double[]> recursion, Caveats caveats) {
        return figures(recursion, this::farthestMove, caveats);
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
        double size = spans.values().stream()
                .mapToDouble(span -> Math.abs(span.upper()))
                .reduce(Math.abs(farthest), Math::max);
        // Steps of a narrower grid would be lost in rounding.
        if (width <= Math.max(1e-9 * size, 1e-290)) {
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

    /** Keeps its last result, which the stages with the same lead time share. */
    private final class UniformGrid implements GridWeights.Grid {
        private final double step;
        private @Nullable Demand lastDemand;
        private double lastThrough;
        private @Nullable GridWeights last;

        UniformGrid(double step) {
            this.step = step;
        }

        @Override
        public double step() {
            return step;
        }

        @Override
        public GridWeights round(Demand demand, double through) {
            if (last == null || !demand.equals(lastDemand) || through != lastThrough) {
                Range span = spans.computeIfAbsent(demand, each -> upToReach(each, each.quantile(tail)));
                double origin = through + step * Math.floor((span.lower() - through) / step);
                // Two spare points keep the gathered tail away from any cut.
                int points = (int) Math.ceil((span.upper() - origin) / step) + 3;
                double meanBeyond = demand.expectedShortage(origin + (points - 1) * step);
                last = new GridWeights(this, origin, Grids.probabilities(demand, origin, step, points), meanBeyond);
                lastDemand = demand;
                lastThrough = through;
            }
            return last;
        }
    }
}
