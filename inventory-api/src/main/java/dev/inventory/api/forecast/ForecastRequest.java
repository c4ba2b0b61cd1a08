package dev.inventory.api.forecast;

import dev.inventory.api.Require;
import java.io.Serializable;

/** One item's history, and the decision that its forecast will serve. Immutable. */
public final class ForecastRequest implements Serializable {
    private static final long serialVersionUID = 1L;

    private final History history;
    private final double protectionPeriods;
    private final double fractile;

    private ForecastRequest(History history, double protectionPeriods, double fractile) {
        this.history = history;
        this.protectionPeriods = protectionPeriods;
        this.fractile = fractile;
    }

    /** Creates a request. The accessors describe the arguments. */
    public static ForecastRequest of(History history, double protectionPeriods, double fractile) {
        return new ForecastRequest(
                history,
                Require.positive("protectionPeriods", protectionPeriods),
                Require.probability("fractile", fractile));
    }

    /** Returns what the item sold. */
    public History history() {
        return history;
    }

    /** Returns the periods that today's order must cover: the lead time plus the time to the next order. */
    public double protectionPeriods() {
        return protectionPeriods;
    }

    /** Returns roughly which quantile of demand over the protection interval the stock will be set to. */
    public double fractile() {
        return fractile;
    }
}
