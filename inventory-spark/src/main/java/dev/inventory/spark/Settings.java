package dev.inventory.spark;

import dev.inventory.api.Providers;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.run.Planners;
import dev.inventory.planning.Planner;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SparkPlanner} was told, in a form that travels to the executors.
 *
 * @param request the settings that the app has too
 * @param otherDefaults values of the attributes that have no setting, such as {@code unit_cost}, by name
 */
record Settings(PlanRequest request, Period period, Map<String, String> otherDefaults) implements Serializable {
    List<String> key() {
        return request.values(Setting.KEY);
    }

    /** Returns the date column of long sales; null for wide ones. */
    @Nullable
    String date() {
        return request.value(Setting.DATE).orElse(null);
    }

    /** Makes the planner from the providers that this thread can see, which include those of {@code --jars}. */
    Planner planner() {
        return Planners.of(Providers.discover(), request);
    }
}
