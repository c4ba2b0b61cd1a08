package dev.inventory.api.forecast;

import dev.inventory.api.Require;
import java.io.Serializable;
import java.util.List;

/** One item's history, and the decision that its forecast will serve. Immutable. */
public final class ForecastRequest implements Serializable {
    private static final long serialVersionUID = 2L;

    private final History history;
    private final double protectionPeriods;
    private final double fractile;
    private final String[] key;
    private final double holdingCost;

    private ForecastRequest(
            History history, double protectionPeriods, double fractile, String[] key, double holdingCost) {
        this.key = key;
        this.holdingCost = holdingCost;
        this.history = history;
        this.protectionPeriods = protectionPeriods;
        this.fractile = fractile;
    }

    /** Creates a request. The accessors describe the arguments. */
    public static ForecastRequest of(History history, double protectionPeriods, double fractile) {
        return new ForecastRequest(
                history,
                Require.positive("protectionPeriods", protectionPeriods),
                Require.probability("fractile", fractile),
                new String[0],
                1);
    }

    /** Returns this request for the item with the given key and cost per unit held. */
    public ForecastRequest forItem(List<String> key, double holdingCost) {
        return new ForecastRequest(
                history,
                protectionPeriods,
                fractile,
                key.toArray(String[]::new),
                Require.positive("holdingCost", holdingCost));
    }

    /** Returns this request as it would have been made after the given number of periods. */
    public ForecastRequest first(int periods) {
        return new ForecastRequest(history.first(periods), protectionPeriods, fractile, key, holdingCost);
    }

    /** Returns the item's key, which may be empty. Items that share a part, such as a store, may share a pattern. */
    public List<String> key() {
        return List.of(key);
    }

    /** Returns the cost per unit on hand per period, which says how much an error matters beside other items'. The default is 1. */
    public double holdingCost() {
        return holdingCost;
    }

    /** Returns what the item sold. */
    public History history() {
        return history;
    }

    /** Returns the periods that today's order must cover: the lead time plus the time to the next order. */
    public double protectionPeriods() {
        return protectionPeriods;
    }

    /**
     * Returns roughly which quantile of demand over the protection interval the stock will be set to. Under a fill rate for the
     * whole catalogue, the requests given to {@link Forecaster#learn} have the closer estimate, which may be higher than later ones'.
     */
    public double fractile() {
        return fractile;
    }
}
