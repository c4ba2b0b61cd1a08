package dev.inventory.planning.goal;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.PastSales;
import dev.inventory.planning.item.ServiceGoal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The highest level at which a target is pursued at its usual price.
 *
 * @param firm whether no price passes it, as a catalogue's goal otherwise may
 * @param steepFrom the level from which each further unit is dearer than the last, if a price may pass the ceiling
 * @param reason what the row says if the ceiling binds
 */
public record Ceiling(double level, boolean firm, double steepFrom, Optional<Diagnostic> reason) {
    public static final Ceiling NONE = firmAt(Double.POSITIVE_INFINITY, Optional.empty());

    /** Tuned: far beyond an item's sales, the price grows with this power of the level. A fitted tail is only a guess out there. */
    private static final double STEEPNESS = 2;

    /** An item is probably dead from this chance on, if its silence is rare for it. */
    private static final double DEAD = 0.5;

    /** Tuned: a silence is rare if the item's own pace gives it less than this chance. */
    private static final double RARE_SILENCE = 0.02;

    /** Tuned: an item with too few sales to show a pace has only the catalogue's chance to go by, which must then be this high. */
    private static final double SURELY_DEAD = 0.9;

    /** Tuned: a silence shorter than both of these is likelier a gap in supply, however well the item sold. */
    private static final double LEAST_SILENT_DAYS = 56;

    private static final int LEAST_SILENT_PERIODS = 4;

    /** Tuned: until this many days, an item with no stock may be silent for that very reason, so the buyer is asked. */
    private static final double SURE_DAYS = 182;

    /** Tuned: a level may always reach the demand expected, and this many times it where drivers or adjustments may have raised that. */
    private static final double TIMES_DRIVEN = 3;

    /** Returns an item's ceiling after some periods of its history. A shortage cost has none, since it is no promise. */
    static Ceiling of(ItemSpec item, Forecast forecast, int periods) {
        ServiceGoal goal = item.costs().goal();
        if (!goal.isTarget()) {
            return NONE;
        }
        double span = item.protection().periods();
        PastSales past = PastSales.of(item, periods, span);
        if (isDead(item, forecast, past)) {
            return firmAt(0, Optional.of(whyDead(item, forecast, past)));
        } else if (past.sales() == 0
                || forecast.isStationary()
                || item.protection().leadTimeSd() > 0) {
            return NONE;
        }
        double expected = IntStream.range(0, item.protection().wholePeriods())
                .mapToDouble(forecast::mean)
                .sum();

        boolean driven =
                !item.changes().isEmpty() || !item.history().drivers().names().isEmpty();
        double least = (driven ? TIMES_DRIVEN : 1) * expected + item.unit();
        double level =
                Math.max(least, Math.min(past.plausible(item.unit()), past.plausibleWithoutLargest(item.unit())));
        if (goal.shared()) {
            // Other items can make up the service, so every level that would be queried has the higher price.
            double unfaded = PastSales.plausibleAfter(past.mostInLastMonths(item, span), item.unit());
            double ifRare = Math.max(driven ? least : 0, past.plausibleIfRare(item));
            level = Math.min(level, Math.min(Math.max(least, unfaded), ifRare));
        }
        return new Ceiling(
                item.counted() ? Math.floor(level) : level,
                !goal.shared(),
                Math.max(level, past.farBeyond(item.unit())),
                Optional.of(GoalDiagnostics.TARGET_CAPPED.of(past.most())));
    }

    static Ceiling firmAt(double level, Optional<Diagnostic> reason) {
        return new Ceiling(level, true, Double.POSITIVE_INFINITY, reason);
    }

    static boolean isDead(ItemSpec item, Forecast forecast, PastSales past) {
        return forecast.obsolescence() > (past.chanceOfSilence() < RARE_SILENCE ? DEAD : SURELY_DEAD)
                && past.silence()
                        >= Math.max(LEAST_SILENT_PERIODS, item.calendar().periodsIn(LEAST_SILENT_DAYS));
    }

    private static Diagnostic whyDead(ItemSpec item, Forecast forecast, PastSales past) {
        if (past.awaitsSecondSeason(item, item.protection().periods())) {
            return GoalDiagnostics.DEAD_OR_SEASONAL.of(past.silence());
        }
        boolean doubtful = past.silence() < item.calendar().periodsIn(SURE_DAYS)
                && Objects.requireNonNullElse(item.stock().onHand(), 0.0) <= 0;
        return (doubtful ? GoalDiagnostics.DEAD_OR_OUT : GoalDiagnostics.PROBABLY_DEAD)
                .of(past.silence(), Math.min(99, Math.round(100 * forecast.obsolescence())));
    }

    /** Returns how many times the last unit of a level counts, given how many times one just above the ceiling does. */
    double surcharge(double tried, double justAbove) {
        return tried > level ? justAbove * Math.pow(Math.max(1, tried / steepFrom), STEEPNESS) : 1;
    }

    /** Returns whether no price would have the item stocked. */
    boolean forbidsStock() {
        return firm && level == 0;
    }

    /** Returns this ceiling, or one at a higher level that a catalogue's goal has paid for. */
    Ceiling atLeast(double paidFor) {
        return paidFor > level ? firmAt(paidFor, Optional.empty()) : this;
    }
}
