package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.internal.Convolution;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleUnaryOperator;

/** Evenly spaced inventory positions and their probabilities, which may sum to less than one. */
final class PositionGrid {
    private static final double NEGLIGIBLE = 1e-20;

    final double first;
    final double step;
    final double[] masses;

    PositionGrid(double first, double step, double[] masses) {
        this.first = first;
        this.step = step;
        this.masses = masses;
    }

    double position(int index) {
        return first + index * step;
    }

    double last() {
        return position(masses.length - 1);
    }

    /** Returns Σ mass × f(position). */
    double sum(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < masses.length; i++) {
            sum += masses[i] == 0 ? 0 : masses[i] * function.applyAsDouble(position(i));
        }
        return sum;
    }

    /** Returns the positions after a demand with the probabilities of {@code least}, {@code least + step} and so on. Most of those
     * below {@code floor} are left out. */
    PositionGrid less(double least, double[] probabilities, double floor) {
        double[] reversed = new double[probabilities.length];
        for (int k = 0; k < reversed.length; k++) {
            reversed[k] = probabilities[reversed.length - 1 - k];
        }
        double lowest = first - least - (reversed.length - 1) * step;
        int skipped = (int) Math.max(0, Math.min(masses.length + reversed.length - 2, (floor - lowest) / step - 1));
        return new PositionGrid(lowest + skipped * step, step, Convolution.from(skipped, masses, reversed));
    }

    PositionGrid raised(double units) {
        return new PositionGrid(first + units, step, masses);
    }

    /** Returns the grid that shares each of the given points between its two neighbours, which keeps the mean. */
    static PositionGrid sharing(NavigableMap<Double, Double> points, double step) {
        double first = points.firstKey();
        double[] masses = new double[(int) ((points.lastKey() - first) / step) + 2];
        points.forEach((position, probability) -> {
            double index = (position - first) / step;
            masses[(int) index] += probability * (1 - index % 1);
            masses[(int) index + 1] += probability * (index % 1);
        });
        return new PositionGrid(first, step, masses);
    }

    /** Returns the part above a threshold and up to a ceiling, without negligible ends. It may have no positions. */
    PositionGrid between(double threshold, double ceiling) {
        int from = 0;
        int to = masses.length;
        while (from < to && (position(from) <= threshold || masses[from] < NEGLIGIBLE)) {
            from++;
        }
        while (from < to && (position(to - 1) > ceiling || masses[to - 1] < NEGLIGIBLE)) {
            to--;
        }
        return new PositionGrid(position(from), step, Arrays.copyOfRange(masses, from, to));
    }

    /** Adds a grid to a list, as part of an earlier one if they share their points and lie close together. */
    static void addTo(List<PositionGrid> grids, PositionGrid added) {
        if (added.masses.length == 0) {
            return;
        }
        for (int i = 0; i < grids.size(); i++) {
            if (grids.get(i).joins(added)) {
                grids.set(i, grids.get(i).plus(added));
                return;
            }
        }
        grids.add(added);
    }

    private boolean joins(PositionGrid other) {
        double offset = (other.first - first) / step;
        return Math.abs(offset - Math.rint(offset)) < 1e-8
                && Math.abs(offset) <= masses.length + other.masses.length + 64;
    }

    private PositionGrid plus(PositionGrid other) {
        if (other.first < first) {
            return other.plus(this);
        }
        int offset = (int) Math.rint((other.first - first) / step);
        double[] sum = Arrays.copyOf(masses, Math.max(masses.length, offset + other.masses.length));
        for (int i = 0; i < other.masses.length; i++) {
            sum[offset + i] += other.masses[i];
        }
        return new PositionGrid(first, step, sum);
    }
}
