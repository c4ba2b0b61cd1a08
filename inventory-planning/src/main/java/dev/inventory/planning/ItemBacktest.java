package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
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
 * @param diagnostics what the note says, as data
 * @param details its curves of stock against service, and the accuracy of its forecasts
 */
public record ItemBacktest(
        List<String> key,
        Map<Backtest.Rule, Outcome> outcomes,
        @Nullable Double promisedFillRate,
        @Nullable Double promisedServiceLevel,
        String note,
        List<Diagnostic> diagnostics,
        Details details) {
    /**
     * What a catalogue's totals need besides the outcomes. Later releases may add to it.
     *
     * @param curves under a service target, what each rule achieved with more and more stock
     * @param weight what a unit of its demand counts for
     * @param unitValue what a unit of its stock counts for: its cost, or 1 in a catalogue with no costs
     */
    public record Details(
            Map<Backtest.Rule, List<Outcome>> curves, Accuracy accuracy, double weight, double unitValue) {
        /** The details of an item that was not replayed. */
        public static final Details NONE = new Details(Map.of(), Accuracy.NONE, 1, 1);

        /** Copies the curves. */
        public Details {
            curves = Map.copyOf(curves);
        }
    }

    /** Copies the collections. */
    public ItemBacktest {
        key = List.copyOf(key);
        outcomes = Map.copyOf(outcomes);
        diagnostics = List.copyOf(diagnostics);
    }

    /** Creates a result whose note is given only in words, and which has no diagnostics. */
    public ItemBacktest(
            List<String> key,
            Map<Backtest.Rule, Outcome> outcomes,
            @Nullable Double promisedFillRate,
            @Nullable Double promisedServiceLevel,
            String note) {
        this(key, outcomes, promisedFillRate, promisedServiceLevel, note, List.of(), Details.NONE);
    }

    /** Returns the result of an item that could not be replayed. */
    public static ItemBacktest failed(List<String> key, String reason) {
        return failed(key, List.of(new InvalidInputException("", reason).diagnostic()));
    }

    /** Returns the result of an item that could not be replayed, for the given reasons. */
    public static ItemBacktest failed(List<String> key, List<Diagnostic> reasons) {
        return new ItemBacktest(
                key,
                Map.of(),
                null,
                null,
                Diagnostic.join(reasons, SettingNames.FLAGS),
                reasons.stream().map(reason -> reason.forItem(key)).toList(),
                Details.NONE);
    }
}
