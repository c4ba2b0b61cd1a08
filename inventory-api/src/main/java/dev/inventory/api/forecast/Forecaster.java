package dev.inventory.api.forecast;

import dev.inventory.api.InvalidInputException;
import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Turns a catalogue's history into each item's demand over the coming periods. Found with
 * {@link java.util.ServiceLoader}; implementations are stateless and have a public constructor without arguments.
 *
 * <p>It works in two steps, so that a catalogue of any size can stream: {@link #learn} a small model from a bounded
 * sample of items, then forecast each item from its own history and that model alone.
 */
public interface Forecaster {
    /** Returns the name that {@code --forecast} takes: lower case, with dashes. */
    String name();

    /** Returns one sentence on the method. */
    String description();

    /** Returns the most items that {@link #learn} wants to see. Zero, the default, saves a pass over the catalogue. */
    default int sampleSize() {
        return 0;
    }

    /**
     * Learns what items have in common. The sample, and its order, depend only on the catalogue's keys: not on their
     * order, the thread count or the partitioning.
     */
    Model learn(List<ForecastRequest> sample);

    /** What was learned. It is immutable, thread-safe, and small enough to send to every worker. */
    @FunctionalInterface
    interface Model extends Serializable {
        /**
         * Forecasts one item.
         *
         * @param fitter the family of distributions that the user chose
         * @throws InvalidInputException if this item cannot be forecast; the others go on
         */
        Forecast forecast(ForecastRequest request, DemandFitter fitter);

        /**
         * Returns this model with what is quick to learn from the same sample a few periods later. A backtest calls it between
         * the periods in which it learns afresh. By default nothing changes.
         */
        default Model updated(List<ForecastRequest> sample) {
            return this;
        }

        /**
         * Hands over the forecast that would have been made at the start of each period from the given one to the history's last,
         * with that period's number. Each is valid only during its call. Service targets are calibrated on these, and by default
         * there are none.
         */
        default void hindcast(ForecastRequest request, DemandFitter fitter, int from, ObjIntConsumer<Forecast> each) {}
    }
}
