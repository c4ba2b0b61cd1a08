package dev.inventory.planning;

import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.explain.Projection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One item's plan, with the reasons for it and what is expected to follow.
 *
 * @param plan the item's row of the plan
 * @param sentences why it got its order, in plain words; for an item that failed, the reason
 * @param periods the coming periods in order; empty for an item that failed
 * @param position stock on hand and on order less any backlog, before today's order; null when it is unknown
 * @param leadTime in periods
 */
public record Explanation(
        ItemPlan plan,
        List<String> sentences,
        List<ComingPeriod> periods,
        @Nullable Double position,
        double leadTime) {
    /** The chance that a period's demand lies between its {@code low} and {@code high}. */
    public static final double BAND = Projection.BAND;

    /** Copies the lists. */
    public Explanation {
        sentences = List.copyOf(sentences);
        periods = List.copyOf(periods);
    }

    /** Returns the names of the components that are ever a fiftieth of a period's demand; none if only the baseline is. */
    public List<String> notableComponents() {
        List<String> names = periods.stream()
                .flatMap(period -> period.components().entrySet().stream()
                        .filter(part -> 50 * Math.abs(part.getValue())
                                > Math.max(period.mean(), period.components().getOrDefault(Forecast.BASELINE, 0.0))))
                .map(Map.Entry::getKey)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return names.equals(List.of(Forecast.BASELINE)) ? List.of() : names;
    }

    /** Returns the explanation of an item that could not be planned. */
    public static Explanation failed(List<String> key, String reason) {
        return new Explanation(ItemPlan.failed(key, reason), List.of(reason), List.of(), null, 0);
    }

    /**
     * One coming period, in units. Stock is projected as if demand were its mean and only today's order were placed.
     *
     * @param mean the expected demand
     * @param low the demand's 10% quantile
     * @param high its 90% quantile
     * @param arriving deliveries at the period's start, today's order included
     * @param stock on hand at its end, negative for a backlog; null when the stock on hand is unknown
     * @param position that stock plus what is still on order, to be compared with the reorder point; null likewise
     * @param components the units that make up the mean, as {@link Forecast#components} has them
     */
    public record ComingPeriod(
            double mean,
            double low,
            double high,
            double arriving,
            @Nullable Double stock,
            @Nullable Double position,
            Map<String, Double> components) {
        /** Copies the components, in their order. */
        public ComingPeriod {
            components = Collections.unmodifiableMap(new LinkedHashMap<>(components));
        }

        /** Creates a period whose demand is all baseline. */
        public ComingPeriod(
                double mean,
                double low,
                double high,
                double arriving,
                @Nullable Double stock,
                @Nullable Double position) {
            this(mean, low, high, arriving, stock, position, Map.of(Forecast.BASELINE, mean));
        }
    }
}
