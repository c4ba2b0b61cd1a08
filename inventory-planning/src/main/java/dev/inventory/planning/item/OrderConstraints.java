package dev.inventory.planning.item;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The quantities that a supplier takes.
 *
 * @param packSize zero if any quantity will do
 * @param packRounding which way an order goes between two whole packs: {@code CEILING}, {@code HALF_UP} or {@code FLOOR}
 */
public record OrderConstraints(double minOrder, double packSize, RoundingMode packRounding) {

    /** Quantities that differ by less than this share are the same quantity, apart from rounding error. */
    public static final double TOLERANCE = 1e-11;

    /** Returns the smallest order, or zero if any will do. */
    public double smallest(boolean counted) {
        double step = step(counted);
        return step == 0 ? minOrder : step * Math.max(1, Math.ceil(minOrder / step * (1 - TOLERANCE)));
    }

    /** Returns whether an order is never less than the need, if there is room for it. */
    public boolean roundsUp() {
        return packSize == 0 || packRounding == RoundingMode.CEILING;
    }

    /** Returns what orders are a multiple of, or zero. */
    public double step(boolean counted) {
        return packSize > 0 ? packSize : counted ? 1 : 0;
    }

    /**
     * Returns the order for a need above zero.
     *
     * @param room the most that may be ordered
     * @param slack the rounding error in the need and the room
     */
    public double fit(double need, double room, boolean counted, double slack) {
        double step = step(counted);
        double wanted = Math.max(need, minOrder);
        if (step == 0) {
            return minOrder > room + slack ? 0 : Math.min(wanted, room);
        }
        double steps = wanted / step;
        double margin = slack / step + TOLERANCE * steps;
        double rounded = switch (packSize > 0 ? packRounding : RoundingMode.CEILING) {
            case CEILING -> Math.ceil(steps - margin);
            case FLOOR -> Math.floor(steps + margin);
            default -> Math.floor(steps + 0.5 + margin);
        };
        double fewest = Math.ceil(minOrder / step - margin);
        double taken = Math.min(Math.max(rounded, fewest), Math.floor(room / step + margin));
        return taken < Math.max(1, fewest) ? 0 : multiple(step, taken);
    }

    /** Multiplies in decimal, so that three packs of 0.1 are 0.3. */
    private static double multiple(double step, double count) {
        return step == Math.rint(step)
                ? step * count
                : BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(count)).doubleValue();
    }
}
