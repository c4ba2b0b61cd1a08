package dev.inventory.api.demand.internal;

import dev.inventory.api.demand.ContinuousDemand;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sum of demands that is known by its probabilities on grids.
 *
 * <p>No one grid resolves both the body of a skewed demand and its long tail. But a sum's distribution up to x depends
 * only on each term's up to x. So there is a ladder of grids, each coarser and longer than the last and built on first
 * use, and a query takes the finest that reaches it.
 */
public class GridDemand extends ContinuousDemand {
    private static final int COARSENING = 8;

    /** Computes a sum on one grid. */
    public interface Convolver {
        /**
         * Returns the probabilities of the points {@code origin + k * step}.
         *
         * @param truncated whether the grid ends before the sum does, so that its last point takes all beyond it
         */
        ProbabilityTable onGrid(double step, boolean truncated);
    }

    /**
     * The grids to use.
     *
     * @param origin the first point of every grid
     * @param step the finest grid's step
     * @param points the points in a truncated grid
     * @param width the distance from the origin that the coarsest grid must cover
     */
    public record Ladder(double origin, double step, int points, double width) {}

    private final double mean;
    private final double variance;
    private final double origin;
    private final List<Demand> terms;
    private final List<Grid> grids = new ArrayList<>();

    /** Creates a sum with the given exact moments. It passes on the warnings of its terms. */
    public GridDemand(List<Demand> terms, double mean, double variance, Ladder ladder, Convolver convolver) {
        this.terms = List.copyOf(terms);
        this.mean = mean;
        this.variance = variance;
        origin = ladder.origin();
        double step = ladder.step();
        for (; ladder.width() > step * (ladder.points() - 1); step *= COARSENING) {
            grids.add(new Grid(step, origin + step * (ladder.points() - 2), convolver));
        }
        grids.add(new Grid(step, Double.POSITIVE_INFINITY, convolver));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public double cdf(double x) {
        return x < origin ? 0 : gridAt(x).interpolate(x, ProbabilityTable::cdf);
    }

    @Override
    public double survival(double x) {
        return x < origin ? 1 : gridAt(x).interpolate(x, ProbabilityTable::survival);
    }

    @Override
    public double expectedExcess(double level) {
        Grid grid = gridAt(level);
        return grid.step * grid.table.get().expectedExcess(grid.point(level));
    }

    @Override
    public double expectedShortage(double level) {
        return gridAt(level).shortage(level);
    }

    @Override
    public double secondOrderShortage(double level) {
        double sum = 0;
        double from = level;
        for (Grid grid : grids) {
            if (from < grid.reach) {
                sum += grid.shortageIntegral(from);
                from = grid.reach;
            }
        }
        return sum;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public List<String> warnings() {
        String own = "Demand over several periods has no closed form here and is convolved on a grid.";
        return Stream.concat(terms.stream().flatMap(term -> term.warnings().stream()), Stream.of(own))
                .distinct()
                .toList();
    }

    private Grid gridAt(double x) {
        int rung = 0;
        while (x > grids.get(rung).reach) {
            rung++;
        }
        return grids.get(rung);
    }

    /** The sum on the points {@code origin + k * step}, valid up to {@code reach}. */
    private final class Grid {
        private final double step;
        private final double reach;
        private final Lazy<ProbabilityTable> table;
        private final Lazy<double[]> integrals = new Lazy<>(this::integrateFromEachPoint);

        Grid(double step, double reach, Convolver convolver) {
            this.step = step;
            this.reach = reach;
            table = new Lazy<>(() -> convolver.onGrid(step, Double.isFinite(reach)));
        }

        double point(double x) {
            return (x - origin) / step;
        }

        double shortage(double level) {
            return step * (table.get().expectedShortage(point(level)) + meanBeyondReach());
        }

        /** Returns the integral of the loss function from a level up to the reach. */
        double shortageIntegral(double level) {
            double from = point(level);
            double inTable = integralAbove(from);
            if (Double.isFinite(reach)) {
                inTable += meanBeyondReach() * (point(reach) - from) - integralAbove(point(reach));
            }
            return step * step * Math.max(0, inTable);
        }

        private double meanBeyondReach() {
            return Double.isInfinite(reach)
                    ? 0
                    : Math.max(0, point(mean) - table.get().mean());
        }

        /** A table's loss function is linear between points, so the trapezoid rule is exact. */
        private double integralAbove(double from) {
            ProbabilityTable points = table.get();
            double next = Math.max((double) points.first(), Math.ceil(from));
            return next > points.last()
                    ? 0
                    : integrals.get()[(int) (next - points.first())]
                            + (next - from) * (points.expectedShortage(from) + points.expectedShortage(next)) / 2;
        }

        private double[] integrateFromEachPoint() {
            ProbabilityTable points = table.get();
            double[] sums = new double[(int) (points.last() - points.first() + 1)];
            for (int i = sums.length - 2; i >= 0; i--) {
                double at = (double) (points.first() + i);
                sums[i] = sums[i + 1] + (points.expectedShortage(at) + points.expectedShortage(at + 1)) / 2;
            }
            return sums;
        }

        /** Reads a step function with each point's probability spread evenly over its cell. */
        double interpolate(double x, StepFunction function) {
            double shifted = Math.min(point(x), 1e15) - 0.5;
            double below = Math.floor(shifted);
            double share = shifted - below;
            return (1 - share) * function.at(table.get(), below) + share * function.at(table.get(), below + 1);
        }
    }

    private interface StepFunction {
        double at(ProbabilityTable table, double point);
    }
}
