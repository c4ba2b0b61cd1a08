package dev.inventory.policies.ss;

import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.internal.Search;
import dev.inventory.policies.internal.PositionDistribution;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * The renewal weights of demand with few values, on any lattice or none. It lists in ascending order each total that
 * demand can reach since an order, with the expected reviews at which the position is that far below S.
 */
final class SparseRenewal {
    private static final int MOST_ADDITIONS = 200_000;

    /** Totals this close, relative to their size, differ only by the order in which they were added up. */
    private static final double SAME = 1e-12;

    private final PointMasses demand;
    private final double moving;

    /** The totals that are not listed yet, each with the probability found so far of reaching it. */
    private final TreeMap<Double, Double> pending = new TreeMap<>(Map.of(0.0, 1.0));

    private double[] totals = new double[64];
    private double[] weights = new double[64];
    private int count;

    /** Starts the list, for demand that is not always zero. */
    SparseRenewal(PointMasses demand) {
        this.demand = demand;
        double sum = 0;
        for (int i = 0; i < demand.size(); i++) {
            sum += demand.value(i) > 0 ? demand.probability(i) : 0;
        }
        moving = sum;
    }

    /** Returns how many totals lie below a span, or empty if listing them takes more than the given number. */
    Optional<Integer> countBelow(double span, int most) {
        double end = span * (1 - SAME);
        while (pending.firstKey() < end) {
            if (count >= most || (long) count * demand.size() > MOST_ADDITIONS) {
                return Optional.empty();
            }
            listNext();
        }
        int found = Arrays.binarySearch(totals, 0, count, end);
        return Optional.of(found >= 0 ? found : -found - 1);
    }

    /** Returns the total with the given rank, counted from zero. It may be one beyond those that are listed. */
    double total(int rank) {
        return rank < count ? totals[rank] : pending.firstKey();
    }

    /** Returns the positions of a cycle that visits the first n totals below S. */
    PositionDistribution cycle(double level, int n) {
        double length = Arrays.stream(weights, 0, n).sum();
        double end = total(n) * (1 - SAME);
        return new PositionDistribution() {
            @Override
            public double average(DoubleUnaryOperator function) {
                double sum = 0;
                for (int j = 0; j < n; j++) {
                    sum += weights[j] * function.applyAsDouble(level - totals[j]);
                }
                return sum / length;
            }

            @Override
            public double lowest() {
                double fall = 0;
                for (int j = 0; j < n; j++) {
                    for (int i = demand.size() - 1; i >= 0 && totals[j] + demand.value(i) >= end; i--) {
                        fall += totals[j] * weights[j] * demand.probability(i);
                    }
                }
                return level - fall;
            }

            @Override
            public Double orderFrequency() {
                return 1 / length;
            }
        };
    }

    private void listNext() {
        Search.stopIfCancelled();
        if (count == totals.length) {
            totals = Arrays.copyOf(totals, 2 * count);
            weights = Arrays.copyOf(weights, 2 * count);
        }
        Map.Entry<Double, Double> next = pending.pollFirstEntry();
        totals[count] = next.getKey();
        weights[count] = next.getValue() / moving;
        for (int i = 0; i < demand.size(); i++) {
            if (demand.value(i) > 0) {
                double total = totals[count] + demand.value(i);
                Double near = pending.ceilingKey(total * (1 - SAME));
                pending.merge(
                        near != null && near <= total * (1 + SAME) ? near : total,
                        weights[count] * demand.probability(i),
                        Double::sum);
            }
        }
        count++;
    }
}
