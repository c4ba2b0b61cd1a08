package dev.inventory.planning;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One item's replay, or the reason that there is none.
 *
 * @param key the item's key
 * @param outcomes what each rule achieved; empty if the item could not be replayed
 * @param promisedFillRate the item's target, if it is a fill rate
 * @param promisedServiceLevel the item's target, if it is a service level
 * @param note why the item could not be replayed; otherwise empty
 */
public record ItemBacktest(
        List<String> key,
        Map<Backtest.Rule, Outcome> outcomes,
        @Nullable Double promisedFillRate,
        @Nullable Double promisedServiceLevel,
        String note) {
    /** Copies the collections. */
    public ItemBacktest {
        key = List.copyOf(key);
        outcomes = Map.copyOf(outcomes);
    }

    /** Returns the result of an item that could not be replayed. */
    public static ItemBacktest failed(List<String> key, String reason) {
        return new ItemBacktest(key, Map.of(), null, null, reason);
    }
}
