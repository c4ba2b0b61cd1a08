package dev.inventory.spark;

import dev.inventory.api.Providers;
import dev.inventory.api.forecast.Period;
import dev.inventory.planning.PackRounding;
import dev.inventory.planning.Planner;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SparkPlanner} was told, in a form that travels to the executors.
 *
 * @param date the date column of long sales; null for wide ones
 * @param columns headings that stand for item facts, by fact
 * @param defaults values for items that have none, by fact
 */
record Settings(
        List<String> key,
        @Nullable String date,
        String quantity,
        Period period,
        List<String> groupBy,
        Map<String, String> columns,
        Map<String, Double> defaults,
        boolean lostSales,
        PackRounding packRounding,
        @Nullable String forecast,
        @Nullable String distribution)
        implements Serializable {

    /** Makes the planner from the providers that this thread can see, which include those of {@code --jars}. */
    Planner planner() {
        Providers providers = Providers.discover();
        Planner.Builder planner = Planner.builder();
        if (forecast != null) {
            planner.forecaster(providers.forecaster(forecast));
        }
        if (distribution != null) {
            planner.distribution(providers.distribution(distribution));
        }
        return planner.build();
    }
}
