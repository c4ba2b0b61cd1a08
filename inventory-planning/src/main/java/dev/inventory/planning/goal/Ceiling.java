package dev.inventory.planning.goal;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.PastSales;
import dev.inventory.planning.item.ServiceGoal;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The highest level at which a target is pursued.
 *
 * @param reason what the row says if the ceiling binds
 */
public record Ceiling(double level, Optional<Diagnostic> reason) {
    public static final Ceiling NONE = new Ceiling(Double.POSITIVE_INFINITY, Optional.empty());

    /** An item is probably dead from this chance on. */
    static final double DEAD = 0.5;

    /** Tuned: a level may always be this many times the demand expected. */
    private static final double TIMES_MEAN = 4;

    /** Returns an item's ceiling after some periods of its history. A shortage cost has none, and a price of service stops only at a dead item, since it buys no stock that does not pay. */
    static Ceiling of(ItemSpec item, Forecast forecast, int periods) {
        ServiceGoal goal = item.costs().goal();
        if (!goal.isTarget()) {
            return NONE;
        }
        double span = item.protection().periods();
        PastSales past = PastSales.of(item.history(), periods, span);
        if (forecast.obsolescence() > DEAD) {
            return new Ceiling(
                    0,
                    Optional.of(GoalDiagnostics.PROBABLY_DEAD.of(
                            past.silence(), Math.min(99, Math.round(100 * forecast.obsolescence())))));
        } else if (goal.shared()
                || past.sales() == 0
                || forecast.isStationary()
                || item.protection().leadTimeSd() > 0) {
            return NONE;
        }
        double expected = IntStream.range(0, item.protection().wholePeriods())
                .mapToDouble(forecast::mean)
                .sum();
        double level = Math.max(
                TIMES_MEAN * expected + item.unit(),
                Math.min(past.plausible(item.unit()), past.plausibleWithoutLargest(item.unit())));
        return new Ceiling(
                item.counted() ? Math.floor(level) : level, Optional.of(GoalDiagnostics.TARGET_CAPPED.of(past.most())));
    }
}
