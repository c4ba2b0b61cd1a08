package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Convolution;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Compares and adds the values of one chain's demand: as tables on their lattice if those are short, else pair by pair. */
final class PointArithmetic {
    /** Ascending values and their weights. */
    static final class Points {
        private final double[] values;
        private final double[] weights;

        Points(double[] values, double[] weights) {
            this.values = values;
            this.weights = weights;
        }

        double[] values() {
            return values;
        }

        double[] weights() {
            return weights;
        }

        private int size() {
            return values.length;
        }

        private Points where(IntPredicate kept) {
            int count = 0;
            for (int k = 0; k < size(); k++) {
                count += kept.test(k) ? 1 : 0;
            }
            if (count == size()) {
                return this;
            }
            var part = new Points(new double[count], new double[count]);
            for (int k = size() - 1; count > 0; k--) {
                if (kept.test(k)) {
                    part.values[--count] = values[k];
                    part.weights[count] = weights[k];
                }
            }
            return part;
        }
    }

    private static final Points NONE = new Points(new double[0], new double[0]);

    private final IdentityHashMap<Demand, Points> listed = new IdentityHashMap<>();
    private final @Nullable Lattice lattice;
    private final double scale;

    /** @param periods the total lead time, which sets the size of rounding errors */
    PointArithmetic(Demand perPeriod, double periods) {
        lattice = perPeriod.variance() > 0 ? Lattice.of(perPeriod).orElse(null) : null;
        scale = Math.abs(perPeriod.mean()) * periods + perPeriod.sd() * Math.sqrt(periods);
    }

    /** Returns whether one value is above another by more than rounding error. */
    boolean exceeds(double value, double other) {
        return value - other > tolerance(value);
    }

    /** Removes the rounding error from a sum or difference of the demand's values. */
    double rounded(double value) {
        return lattice == null ? Lattice.rounded(value) : lattice.toUnits(Math.rint(lattice.toSteps(value))) + 0.0;
    }

    /** A level off the lattice leaves values at several offsets from it. Those of each offset are added apart. */
    Points add(Points points, Demand demand) {
        Points terms = listed.computeIfAbsent(demand, PointArithmetic::list);
        if (lattice == null) {
            return addByPairs(points, terms);
        }
        Lattice steps = lattice;
        IntPredicate withFirst = k -> isWholeSteps(steps, points.values[0], points.values[k]);
        Points aligned = points.where(withFirst);
        Points sum = addOnLattice(steps, aligned, terms);
        return aligned.size() == points.size() ? sum : merge(sum, add(points.where(withFirst.negate()), demand), 0, 1);
    }

    private double tolerance(double value) {
        double rounding = Quantiles.TIE * (scale + Math.abs(value));
        return lattice == null ? rounding : Math.min(rounding, lattice.step() / 4);
    }

    private boolean isWholeSteps(Lattice steps, double from, double to) {
        return Math.abs(to - from - steps.toUnits(Math.rint((to - from) / steps.step())))
                <= tolerance(Math.abs(from) + Math.abs(to));
    }

    private Points addOnLattice(Lattice steps, Points a, Points b) {
        long[] first = offsets(steps, a);
        long[] second = offsets(steps, b);
        long stride = Math.max(1, divisor(divisor(0, first), second));
        double length = (double) (first[first.length - 1] + second[second.length - 1]) / (double) stride;
        if (length > Math.min(Grids.MOST_VALUES, 4.0 * a.size() * b.size())) {
            return addByPairs(a, b);
        }
        double[] weights = Convolution.of(table(first, stride, a), table(second, stride, b));
        double[] values = new double[weights.length];
        Arrays.setAll(values, k -> a.values[0] + b.values[0] + steps.toUnits((double) (k * stride)));
        return new Points(values, weights).where(k -> weights[k] > 0 || k == 0);
    }

    private Points addByPairs(Points a, Points b) {
        Points shorter = a.size() <= b.size() ? a : b;
        Points longer = a.size() <= b.size() ? b : a;
        Points sum = NONE;
        for (int k = 0; k < shorter.size(); k++) {
            Search.stopIfCancelled();
            sum = merge(sum, longer, shorter.values[k], shorter.weights[k]);
        }
        return sum;
    }

    /** Returns the points of both, with the second's values shifted and its weights scaled. */
    private Points merge(Points a, Points b, double shift, double factor) {
        double[] values = new double[a.size() + b.size()];
        double[] weights = new double[values.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
            boolean fromFirst = j == b.size() || (i < a.size() && a.values[i] <= b.values[j] + shift);
            double value = fromFirst ? a.values[i] : b.values[j] + shift;
            if (count == 0 || exceeds(value, values[count - 1])) {
                values[count++] = value;
            }
            weights[count - 1] += fromFirst ? a.weights[i++] : factor * b.weights[j++];
        }
        return new Points(Arrays.copyOf(values, count), Arrays.copyOf(weights, count));
    }

    private static long[] offsets(Lattice steps, Points points) {
        long[] offsets = new long[points.size()];
        double step = steps.step();
        Arrays.setAll(offsets, k -> Math.round((points.values[k] - points.values[0]) / step));
        return offsets;
    }

    /** Euclid's algorithm over all the numbers. */
    private static long divisor(long start, long[] numbers) {
        long divisor = start;
        for (int k = 0; k < numbers.length && divisor != 1; k++) {
            for (long rest = numbers[k]; rest != 0; ) {
                long remainder = divisor % rest;
                divisor = rest;
                rest = remainder;
            }
        }
        return divisor;
    }

    private static double[] table(long[] offsets, long stride, Points points) {
        double[] table = new double[(int) (offsets[offsets.length - 1] / stride) + 1];
        for (int k = 0; k < offsets.length; k++) {
            table[(int) (offsets[k] / stride)] += points.weights[k];
        }
        return table;
    }

    private static Points list(Demand demand) {
        PointMasses masses = PointMasses.of(demand).orElseGet(() -> {
            ProbabilityTable table = demand.table();
            return new PointMasses(k -> (double) (table.first() + k), table.probabilities());
        });
        var points = new Points(new double[masses.size()], new double[masses.size()]);
        Arrays.setAll(points.values, masses::value);
        Arrays.setAll(points.weights, masses::probability);
        return points;
    }
}
