package dev.inventory.policies.finitehorizon;

import dev.inventory.api.internal.Convolution;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Evenly spaced inventory positions and their probabilities, which may sum to less than one. */
final class Lattice {
    private static final double NEGLIGIBLE = 1e-20;

    final double first;
    final double step;
    final double[] masses;

    Lattice(double first, double step, double[] masses) {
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

    /** Returns the positions after a demand with the probabilities of {@code least}, {@code least + step} and so on. */
    Lattice less(double least, double[] probabilities) {
        double[] reversed = new double[probabilities.length];
        Arrays.setAll(reversed, k -> probabilities[reversed.length - 1 - k]);
        return new Lattice(first - least - (reversed.length - 1) * step, step, Convolution.of(masses, reversed));
    }

    /** Returns the part above a threshold, without negligible ends. It may have no positions. */
    Lattice above(double threshold) {
        int from = 0;
        int to = masses.length;
        while (from < to && (position(from) <= threshold || masses[from] < NEGLIGIBLE)) {
            from++;
        }
        while (from < to && masses[to - 1] < NEGLIGIBLE) {
            to--;
        }
        return new Lattice(position(from), step, Arrays.copyOfRange(masses, from, to));
    }

    /** Adds a lattice to a list, as part of an earlier one if they share their points and lie close together. */
    static void addTo(List<Lattice> lattices, Lattice added) {
        if (added.masses.length == 0) {
            return;
        }
        for (int i = 0; i < lattices.size(); i++) {
            if (lattices.get(i).joins(added)) {
                lattices.set(i, lattices.get(i).plus(added));
                return;
            }
        }
        lattices.add(added);
    }

    private boolean joins(Lattice other) {
        double offset = (other.first - first) / step;
        return Math.abs(offset - Math.rint(offset)) < 1e-6
                && Math.abs(offset) <= masses.length + other.masses.length + 64;
    }

    private Lattice plus(Lattice other) {
        if (other.first < first) {
            return other.plus(this);
        }
        int offset = (int) Math.rint((other.first - first) / step);
        double[] sum = Arrays.copyOf(masses, Math.max(masses.length, offset + other.masses.length));
        for (int i = 0; i < other.masses.length; i++) {
            sum[offset + i] += other.masses[i];
        }
        return new Lattice(first, step, sum);
    }
}
