package dev.inventory.echelon.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A local search over points of whole numbers from zero up. It follows each direction while the cost falls, and halves
 * the step when none helps, down to single ticks.
 */
final class PatternSearch {
    private final ToDoubleFunction<long[]> cost;
    private final long mostEvaluations;
    private final Set<List<Long>> tried = new HashSet<>();
    private long[] best;
    private double least;

    PatternSearch(ToDoubleFunction<long[]> cost, long[] start, long mostEvaluations) {
        this.cost = cost;
        this.mostEvaluations = mostEvaluations;
        best = start;
        least = Double.POSITIVE_INFINITY;
        improvesTo(start);
    }

    /** Descends to a local minimum, and again from wherever a whole jump from there is cheaper. */
    long[] minimize(List<double[]> directions, List<double[]> jumps) {
        boolean jumped = true;
        while (jumped) {
            descend(directions);
            jumped = false;
            for (double[] jump : jumps) {
                jumped |= follow(jump, 1) || follow(jump, -1);
            }
        }
        return best;
    }

    private void descend(List<double[]> directions) {
        double longest =
                directions.stream().mapToDouble(PatternSearch::length).max().orElse(1);
        for (double step = 1; step * longest >= 0.5; step /= 2) {
            boolean improved = true;
            while (improved) {
                improved = false;
                for (double[] direction : directions) {
                    double size = Math.max(step, 1 / length(direction));
                    improved |= follow(direction, size) || follow(direction, -size);
                }
            }
        }
    }

    boolean ranOut() {
        return tried.size() >= mostEvaluations;
    }

    /** The stride doubles while it helps, so that a poor start costs few evaluations. */
    private boolean follow(double[] direction, double size) {
        double stride = size;
        while (improvesTo(moved(direction, stride))) {
            stride *= 2;
        }
        return stride != size;
    }

    private long[] moved(double[] direction, double stride) {
        long[] point = new long[best.length];
        Arrays.setAll(point, i -> Math.max(0, best[i] + Math.round(stride * direction[i])));
        return point;
    }

    private boolean improvesTo(long[] point) {
        if (ranOut() || !tried.add(Arrays.stream(point).boxed().toList())) {
            return false;
        }
        double value = cost.applyAsDouble(point);
        if (value >= least) {
            return false;
        }
        best = point;
        least = value;
        return true;
    }

    private static double length(double[] direction) {
        return Arrays.stream(direction).map(Math::abs).max().orElseThrow();
    }
}
