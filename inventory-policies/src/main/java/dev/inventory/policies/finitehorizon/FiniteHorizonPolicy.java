package dev.inventory.policies.finitehorizon;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.api.text.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * In ordering period t, if the inventory position is at or below s<sub>t</sub>, order enough to bring it to S<sub>t</sub>.
 * A problem's {@code maxOrder} cuts any order short.
 *
 * @param orderUpToLevels S for each ordering period, in units
 * @param reorderPoints s for each, at most its S; an empty list stands for the order-up-to levels
 * @param bands further positions at which to order, sorted by period and position; null if there are none
 */
public record FiniteHorizonPolicy(
        @Input("units, for each ordering period") List<Double> orderUpToLevels,

        @Input(value = "units, for each ordering period; the order-up-to levels if left out", orElse = "[]")
        List<Double> reorderPoints,

        @Input("further ranges of positions at which to order") @Nullable
        List<OrderBand> bands) {
    /** Checks and copies the lists. */
    public FiniteHorizonPolicy {
        orderUpToLevels = List.copyOf(orderUpToLevels);
        reorderPoints = reorderPoints.isEmpty() ? orderUpToLevels : List.copyOf(reorderPoints);
        if (reorderPoints.size() != orderUpToLevels.size()) {
            throw new InvalidInputException(
                    "reorderPoints",
                    "reorderPoints has " + reorderPoints.size() + " values. Give one for each of the "
                            + orderUpToLevels.size() + " orderUpToLevels.");
        }
        for (int t = 0; t < reorderPoints.size(); t++) {
            double level = Require.finite("orderUpToLevels", orderUpToLevels.get(t));
            if (Require.finite("reorderPoints", reorderPoints.get(t)) > level) {
                throw Require.refusal(
                        "reorderPoints[" + t + "]",
                        reorderPoints.get(t),
                        "Give no more than its order-up-to level, " + Words.number(level) + ".");
            }
        }

        bands = bands == null || bands.isEmpty() ? null : sorted(bands, reorderPoints);
    }

    /** Creates a policy of one (s, S) pair a period. */
    public FiniteHorizonPolicy(List<Double> orderUpToLevels, List<Double> reorderPoints) {
        this(orderUpToLevels, reorderPoints, null);
    }

    /** Returns the position to order up to in a period, counted from zero. It is the given position if no order is due. */
    public double orderUpToLevel(int period, double position) {
        if (position <= reorderPoints.get(period)) {
            return orderUpToLevels.get(period);
        }
        for (OrderBand band : bandsIn(period)) {
            if (position > band.above() && position <= band.atMost()) {
                return band.orderUpToLevel();
            }
        }
        return position;
    }

    List<OrderBand> bandsIn(int period) {
        return bands == null
                ? List.of()
                : bands.stream().filter(band -> band.period() == period + 1).toList();
    }

    private static List<OrderBand> sorted(List<OrderBand> bands, List<Double> reorderPoints) {
        List<OrderBand> sorted = bands.stream()
                .sorted(Comparator.comparingInt(OrderBand::period).thenComparingDouble(OrderBand::above))
                .toList();
        List<Double> covered = new ArrayList<>(reorderPoints);
        for (OrderBand band : sorted) {
            if (band.period() < 1 || band.period() > covered.size()) {
                throw Require.refusal(
                        "bands.period", band.period(), "Give an ordering period from 1 to " + covered.size() + ".");
            }
            double below = covered.set(band.period() - 1, band.atMost());
            if (band.above() < below) {
                throw Require.refusal(
                        "bands.above",
                        band.above(),
                        "It overlaps the reorder point or another band of period " + band.period() + ". Give at least "
                                + Words.number(below) + ".");
            }
        }
        return sorted;
    }
}
