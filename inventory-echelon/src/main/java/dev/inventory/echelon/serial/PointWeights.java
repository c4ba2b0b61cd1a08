package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Weights on the very values that a quantity takes, however fractional or far apart. Every result is exact. */
final class PointWeights implements Weights {
    private final PointArithmetic arithmetic;
    private final double[] values;
    private final double[] weights;

    private PointWeights(PointArithmetic arithmetic, double[] values, double[] weights) {
        this.arithmetic = arithmetic;
        this.values = values;
        this.weights = weights;
    }

    static PointWeights zero(PointArithmetic arithmetic) {
        return new PointWeights(arithmetic, new double[] {0}, new double[] {1});
    }

    @Override
    public Weights shifted(double distance) {
        double[] moved = new double[values.length];
        Arrays.setAll(moved, k -> values[k] + distance);
        return new PointWeights(arithmetic, moved, weights);
    }

    @Override
    public Weights plus(Demand demand) {
        PointArithmetic.Points sum = arithmetic.add(new PointArithmetic.Points(values, weights), demand);
        WeightArrays.Span body = WeightArrays.body(sum.weights());
        return new PointWeights(
                arithmetic,
                Arrays.copyOfRange(sum.values(), body.from(), body.to()),
                Arrays.copyOfRange(sum.weights(), body.from(), body.to()));
    }

    @Override
    public Weights plus(Demand demand, double kink) {
        return plus(demand);
    }

    @Override
    public Weights atLeast(double kink) {
        int count = countUpTo(kink);
        if (count == 0) {
            return this;
        }
        double[] keptValues = Arrays.copyOfRange(values, count - 1, values.length);
        double[] keptWeights = Arrays.copyOfRange(weights, count - 1, values.length);
        keptValues[0] = kink;
        keptWeights[0] = WeightArrays.total(weights, count);
        return new PointWeights(arithmetic, keptValues, keptWeights);
    }

    @Override
    public double chanceUpTo(double kink) {
        int count = countUpTo(kink);
        return count == values.length ? 1 : WeightArrays.total(weights, count);
    }

    @Override
    public double unresolved() {
        return 0;
    }

    @Override
    public double mean() {
        double aboveLowest = 0;
        for (int k = 1; k < values.length; k++) {
            aboveLowest += (values[k] - values[0]) * weights[k];
        }
        return values[0] + aboveLowest;
    }

    @Override
    public double expectBelowZero(DoubleUnaryOperator f) {
        double sum = 0;
        for (int k = 0; k < values.length && values[k] < 0; k++) {
            sum += weights[k] * f.applyAsDouble(-values[k]);
        }
        return sum;
    }

    @Override
    public double upperQuantile(double weight) {
        return values[WeightArrays.cut(weights, weight).index()];
    }

    @Override
    public Weights withoutTop(double weight) {
        WeightArrays.Cut cut = WeightArrays.cut(weights, weight);
        double[] rest = Arrays.copyOf(weights, cut.index() + 1);
        rest[cut.index()] = cut.kept();
        return new PointWeights(arithmetic, Arrays.copyOf(values, rest.length), rest);
    }

    private int countUpTo(double limit) {
        int count = 0;
        while (count < values.length && !arithmetic.exceeds(values[count], limit)) {
            count++;
        }
        return count;
    }
}
