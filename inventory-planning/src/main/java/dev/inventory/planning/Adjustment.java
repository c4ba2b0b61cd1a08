package dev.inventory.planning;

import dev.inventory.api.Require;
import dev.inventory.planning.item.ForecastChange;
import java.io.Serializable;

/**
 * A planner's change to the forecast over a span. Times are in periods from the start of the first coming one, and may be parts
 * of a period. The spread scales with the mean, unless it is given. Immutable.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Valid on a class. Without it Javadoc fails on the hidden types.
public final class Adjustment implements Serializable {
    private static final long serialVersionUID = 1L;

    final ForecastChange change;

    private Adjustment(double from, double to, boolean sets, double value, double sd) {
        if (!(Require.nonNegative("from", from) < Require.finite("to", to))) {
            throw Require.refusal("to", to, "End the span after it starts.");
        }
        change = new ForecastChange(from, to, sets, value, sd);
    }

    /** Multiplies the forecast. */
    public static Adjustment factor(double from, double to, double factor) {
        return new Adjustment(from, to, false, Require.nonNegative("factor", factor), Double.NaN);
    }

    /** Sets the units expected in all of the span. They are spread over it as the forecast was. */
    public static Adjustment forecast(double from, double to, double units) {
        return new Adjustment(from, to, true, Require.nonNegative("forecast", units), Double.NaN);
    }

    /** Sets those units, and their standard deviation. */
    public static Adjustment forecast(double from, double to, double units, double sd) {
        return new Adjustment(from, to, true, Require.nonNegative("forecast", units), Require.nonNegative("sd", sd));
    }
}
