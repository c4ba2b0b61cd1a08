package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Convolution;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Weights on the points {@code origin + k * step}, each of which stands for a cell of a density. Only the first point may
 * also hold a point mass, left by a floor.
 */
final class GridWeights implements Weights {
    /** Rounds demand to a grid. */
    interface Grid {
        double step();

        /** Returns the demand on the grid that has a point at {@code through}. */
        GridWeights round(Demand demand, double through);
    }

    /**
     * What the grid alone would get wrong.
     *
     * @param meanBeyond what the mean lost when a far tail was gathered on the last point
     * @param pointMass the part of the first weight that lies exactly on its point
     * @param atKink to add to the weight up to the kink
     */
    private record Corrections(double meanBeyond, double pointMass, double atKink, double unresolved) {}

    private final Grid grid;
    private final double step;
    private final double origin;
    private final double[] weights;
    private final Corrections corrections;

    /** Whether no value lies below the origin, so that the first cell has only its upper half. */
    private final boolean floored;

    GridWeights(Grid grid, double origin, double[] weights, double meanBeyond) {
        this(grid, origin, weights, new Corrections(meanBeyond, 0, 0, 0), false);
    }

    private GridWeights(Grid grid, double origin, double[] weights, Corrections corrections, boolean floored) {
        this.grid = grid;
        step = grid.step();
        this.origin = origin;
        this.weights = weights;
        this.corrections = corrections;
        this.floored = floored;
    }

    static GridWeights zero(Grid grid) {
        return new GridWeights(grid, 0, new double[] {1}, new Corrections(0, 1, 0, 0), true);
    }

    @Override
    public Weights shifted(double distance) {
        return new GridWeights(grid, origin + distance, weights, corrections, floored);
    }

    @Override
    public Weights plus(Demand demand) {
        return convolve(grid.round(demand, 0), 0, 0);
    }

    /**
     * A cell's chance of staying under the kink is the demand's cdf averaged over two steps. That is far off for the first
     * cell when skewed demand rises steeply there, so its point mass and its upper half are taken from the demand itself.
     */
    @Override
    public Weights plus(Demand demand, double kink) {
        double room = kink - origin;
        GridWeights rounded = grid.round(demand, room);
        if (!floored) {
            return convolve(rounded, 0, 0);
        }
        double halfCell = Math.max(0, weights[0] - corrections.pointMass());
        double atPoint = demand.cdf(room);
        double atEdge = demand.cdf(room - step / 2);
        double average = (demand.expectedExcess(room) - demand.expectedExcess(room - step / 2)) / (step / 2);
        double exact = corrections.pointMass() * atPoint + halfCell * Math.max(atEdge, Math.min(atPoint, average));
        return convolve(rounded, exact - weights[0] * rounded.chanceUpTo(room), halfCell * (atPoint - atEdge));
    }

    @Override
    public Weights atLeast(double kink) {
        if (kink < origin - (weights.length == 1 ? 0 : step / 2)) {
            return this;
        }
        int first = (int) Math.min(weights.length - 1, Math.rint((kink - origin) / step));
        double[] kept = Arrays.copyOfRange(weights, first, weights.length);
        kept[0] += WeightArrays.total(weights, first);
        return new GridWeights(
                grid, kink, kept, new Corrections(corrections.meanBeyond(), chanceUpTo(kink), 0, 0), true);
    }

    @Override
    public double chanceUpTo(double kink) {
        if (floored && weights.length == 1) {
            return origin <= kink ? 1 : 0;
        }
        double cell = Math.rint((kink - origin) / step);
        double onGrid = cell < 0
                ? 0
                : cell >= weights.length ? 1 : WeightArrays.total(weights, (int) cell) + weights[(int) cell] / 2;
        return onGrid + corrections.atKink();
    }

    @Override
    public double unresolved() {
        return corrections.unresolved();
    }

    @Override
    public double mean() {
        double steps = 0;
        for (int k = 1; k < weights.length; k++) {
            steps += k * weights[k];
        }
        return origin + step * steps + corrections.meanBeyond();
    }

    @Override
    public double expectBelowZero(DoubleUnaryOperator f) {
        double sum = 0;
        for (int k = 0; k < weights.length && origin + k * step < 0; k++) {
            sum += weights[k] * f.applyAsDouble(-(origin + k * step));
        }
        return sum;
    }

    /**
     * The cut falls inside a cell. Its place, and the centre of what stays of that cell, are right to third order in the
     * step, which leaves a regular second-order error that extrapolation removes.
     */
    @Override
    public double upperQuantile(double weight) {
        WeightArrays.Cut cut = WeightArrays.cut(weights, weight);
        return origin + step * Math.max(0, Math.min(weights.length - 1, cut.index() - 0.5 + keptWidth(cut)));
    }

    @Override
    public Weights withoutTop(double weight) {
        WeightArrays.Cut cut = WeightArrays.cut(weights, weight);
        int cell = cut.index();
        double[] rest = Arrays.copyOf(weights, cell + 1);
        rest[cell] = cut.kept();
        if (cell > 0) {
            double moved = cut.kept() * (1 - keptWidth(cut)) / 2;
            rest[cell] -= moved;
            rest[cell - 1] += moved;
        }
        return new GridWeights(grid, origin, rest, 0);
    }

    /** Returns the share of the cell's width below the cut, with a density that slopes as its neighbours do. */
    private double keptWidth(WeightArrays.Cut cut) {
        int cell = cut.index();
        if (weights[cell] == 0) {
            return 0.5;
        }
        double share = Math.min(1, cut.kept() / weights[cell]);
        boolean inner = cell > 0 && cell < weights.length - 1;
        double slope = inner ? (weights[cell + 1] - weights[cell - 1]) / (2 * weights[cell]) : 0;
        return share + Math.max(-1, Math.min(1, slope)) * share * (1 - share) / 2;
    }

    private GridWeights convolve(GridWeights other, double atKink, double unresolved) {
        double[] sum = Convolution.of(weights, other.weights);
        WeightArrays.Span body = WeightArrays.body(sum);
        return new GridWeights(
                grid,
                origin + other.origin + body.from() * step,
                Arrays.copyOfRange(sum, body.from(), body.to()),
                new Corrections(corrections.meanBeyond() + other.corrections.meanBeyond(), 0, atKink, unresolved),
                false);
    }
}
