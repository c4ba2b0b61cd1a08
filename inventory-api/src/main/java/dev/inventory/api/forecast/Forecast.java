package dev.inventory.api.forecast;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import java.util.List;

/** One item's demand over the coming periods. */
public interface Forecast {
    /** Returns the forecast that every coming period is independent and has the fitted demand. */
    static Forecast stationary(Fit fit) {
        return new StationaryForecast(fit);
    }

    /** Returns the demand in one coming period. Period 0 is the first after the history. */
    Demand period(int ahead);

    /**
     * Returns the total demand over the first coming periods. It may be wider than the sum of independent periods,
     * since an error in the level persists.
     *
     * @param periods zero or more; fractional only if {@code period(0)} is {@linkplain Demand#isDivisible divisible}
     */
    Demand total(double periods);

    /** Returns the name of the demand's family, for the plan's {@code distribution} column. */
    String distribution();

    /** Returns the mean of {@link #period}. Override it where that is quicker than making the distribution. */
    default double mean(int ahead) {
        return period(ahead).mean();
    }

    /** Returns whether the coming periods are independent and all have the same demand. */
    default boolean isStationary() {
        return false;
    }

    /** Returns a short sentence or two, for the plan's {@code note} column, on what stands out in this forecast. */
    default List<String> notes() {
        return List.of();
    }

    /**
     * Returns what stands out in this forecast as data, for the plan's row. A warning here gives the row that status. By
     * default each of the {@link #notes} is a note with the code {@code forecast-note}.
     */
    default List<Diagnostic> diagnostics() {
        return notes().stream().map(ForecastNotes.IN_WORDS::of).toList();
    }

    /** Returns whole sentences that tell a planner how this forecast came about. By default they are the notes. */
    default List<String> explanation() {
        return notes();
    }
}
