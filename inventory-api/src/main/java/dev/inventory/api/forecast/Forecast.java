package dev.inventory.api.forecast;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;

/** One item's demand over the coming periods. */
public interface Forecast {
    /** The names of two {@linkplain #components components}. */
    String BASELINE = "baseline";

    String SEASON = "season";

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

    /**
     * Returns the units that make up a coming period's mean, by name and in the order to show them: the {@link #BASELINE}, and then
     * what the {@link #SEASON} and each driver add or take away. By default all is baseline.
     */
    default Map<String, Double> components(int ahead) {
        return Map.of(BASELINE, mean(ahead));
    }

    /** Returns the probability that the item has stopped selling for good. Above a half, it is not restocked to meet a target. */
    default double obsolescence() {
        return 0;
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
