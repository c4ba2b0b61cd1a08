package dev.inventory.planning.forecast;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.PeriodLength;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says when an item has no seasons for want of a calendar, and warns if its sales look seasonal. */
final class MissingCalendar {
    /** Derived: a week of days, and a year of months, weeks or days. */
    private static final int[] CYCLES = {7, 12, 52, 364};

    /** Derived: noise alone passes this many standard errors about once in 160 tries. */
    private static final double STANDARD_ERRORS = 2.5;

    private MissingCalendar() {}

    /** Checks a history against the period in which the catalogue's seasons were learned, if any were. */
    static List<Diagnostic> check(History history, @Nullable PeriodLength learnedIn) {
        PeriodLength own = history.periodLength().orElse(null);
        if ((own != null && own.equals(learnedIn)) || history.length() < CYCLES[0]) {
            return List.of();
        }
        Diagnostic cause = own == null
                ? ForecastDiagnostics.NO_CALENDAR.of()
                : learnedIn == null
                        ? ForecastDiagnostics.NO_SEASONS_LEARNED.of()
                        : ForecastDiagnostics.OTHER_CALENDAR.of(own);
        for (int cycle : CYCLES) {
            if (repeats(history, cycle)) {
                return List.of(cause, ForecastDiagnostics.SEASON_IGNORED.of(cycle));
            }
        }
        return List.of(cause);
    }

    /**
     * Tests whether sales are closer to those of a cycle before than to those of half a cycle before. Without a season
     * they are not, whatever the trend. The test is on the mean gain in absolute error, so a short peak counts.
     */
    private static boolean repeats(History history, int cycle) {
        double gains = 0;
        double squares = 0;
        for (int t = cycle; t < history.length(); t++) {
            double fromCycle = Math.abs(history.demand(t) - history.demand(t - cycle));
            double fromHalf = Math.abs(history.demand(t) - history.demand(t - cycle / 2));
            double gain = fromHalf - fromCycle;
            if (!Double.isNaN(gain)) {
                gains += gain;
                squares += gain * gain;
            }
        }
        return gains > STANDARD_ERRORS * Math.sqrt(squares);
    }
}
