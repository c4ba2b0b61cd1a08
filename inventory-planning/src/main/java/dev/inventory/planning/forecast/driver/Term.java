package dev.inventory.planning.forecast.driver;

import dev.inventory.api.forecast.Drivers;
import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a driver may act on the logarithm of demand.
 *
 * @param scale the driver's usual size when it is on, so that the term is about 1 then
 * @param occasion the only day of the year on which the driver counts; null if it counts on all
 */
record Term(
        String driver, Shape shape, double scale, @Nullable Occasion occasion) implements Serializable {
    /** The driver of the patterns within a month. */
    static final String MONTH = "time of the month";

    /** Tuned: the prior sd of the coefficient of a driver that is on, of one before or after it, and of the month's. */
    private static final double MAIN_SD = 0.5;

    private static final double SIDE_SD = 0.15;
    private static final double MONTH_SD = 0.02;

    /** Tuned: a price's coefficients are elasticities, and this many times as large. */
    private static final double PRICE_SCALE = 3;

    enum Shape {
        /** While the driver is on. A price counts as the logarithm of its ratio to the usual one. */
        LEVEL,
        /** The square of a price cut, since deep cuts sell more than in proportion. */
        DEPTH,
        /** In the period in which it comes on. */
        ONSET,
        /** In the period after it goes off. For a price, the last period's level. */
        AFTER,
        /** In the week of days after it goes off. */
        WEEK_AFTER,
        /** On the day before it comes on. */
        EVE,
        /** Two days before it comes on. */
        EVE_OF_EVE,
        /** While it is on, times the logarithm of the weekday's index: a holiday is alike on any weekday. */
        WEEKDAY,
        /** On its eve, likewise. */
        EVE_WEEKDAY,
        /** Two harmonics of the month. */
        SINE,
        COSINE,
        DOUBLE_SINE,
        DOUBLE_COSINE
    }

    double priorSd() {
        double sd = shape == Shape.LEVEL || shape == Shape.WEEKDAY || shape == Shape.EVE_WEEKDAY ? MAIN_SD : SIDE_SD;
        return driver.equals(MONTH) ? MONTH_SD : driver.equals(Drivers.PRICE) ? PRICE_SCALE * sd : sd;
    }

    /** Returns the term in a period, given the driver in each. */
    double at(double[] values, int t, IntToDoubleFunction weekday) {
        double now = value(values, t);
        boolean price = driver.equals(Drivers.PRICE);
        return switch (shape) {
            case LEVEL, SINE, COSINE, DOUBLE_SINE, DOUBLE_COSINE -> now;
            case WEEKDAY -> now == 0 ? 0 : now * Math.log(weekday.applyAsDouble(t));
            case EVE_WEEKDAY ->
                value(values, t + 1) > now ? (value(values, t + 1) - now) * Math.log(weekday.applyAsDouble(t)) : 0;
            case DEPTH -> now < 0 ? now * now : 0;
            case ONSET -> price ? Math.min(0, now - value(values, t - 1)) : Math.max(0, now - value(values, t - 1));
            case AFTER -> price ? value(values, t - 1) : Math.max(0, value(values, t - 1) - now);
            case WEEK_AFTER -> {
                double sum = 0;
                for (int back = 1; back <= 7; back++) {
                    sum += value(values, t - back);
                }
                yield price ? sum / 7 : Math.max(0, sum / 7 - now);
            }
            case EVE -> Math.max(0, value(values, t + 1) - now);
            case EVE_OF_EVE -> Math.max(0, value(values, t + 2) - Math.max(now, value(values, t + 1)));
        };
    }

    private static double value(double[] values, int t) {
        return values[Math.max(0, Math.min(values.length - 1, t))];
    }
}
