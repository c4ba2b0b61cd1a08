package dev.inventory.planning;

import java.util.OptionalDouble;

/**
 * How well a backtest's forecasts foretold the demand that each order had to cover, for one item or summed over several.
 *
 * @param forecast the units expected
 * @param actual the units that were asked for
 * @param pinball the pinball loss, averaged over the 10%, 50% and 90% quantiles
 * @param scale the error of a naive forecast, which repeats the span before, in the history before the replay
 */
public record Accuracy(double forecast, double actual, double pinball, double scale) {
    /** The accuracy of no forecasts. */
    public static final Accuracy NONE = new Accuracy(0, 0, 0, 0);

    /** Returns the accuracy of these forecasts and some others together. */
    public Accuracy plus(Accuracy other) {
        return new Accuracy(
                forecast + other.forecast, actual + other.actual, pinball + other.pinball, scale + other.scale);
    }

    /** Returns the share by which the forecasts were above demand, if there was any. */
    public OptionalDouble bias() {
        return actual > 0 ? OptionalDouble.of(forecast / actual - 1) : OptionalDouble.empty();
    }

    /** Returns the pinball loss over its scale, if demand varied. The naive forecast itself would score about 0.5. */
    public OptionalDouble scaledPinballLoss() {
        return scale > 0 ? OptionalDouble.of(pinball / scale) : OptionalDouble.empty();
    }
}
