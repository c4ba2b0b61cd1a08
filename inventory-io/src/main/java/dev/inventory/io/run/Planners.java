package dev.inventory.io.run;

import dev.inventory.api.Providers;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.GoalSettings;
import dev.inventory.io.text.Text;
import dev.inventory.planning.Planner;
import java.util.List;
import java.util.function.Function;

/** Makes the planner that a request names. */
public final class Planners {
    private static final String SUITED_TO_EACH_ITEM = "auto";

    private Planners() {}

    /** Throws {@link UnusableException} for a forecaster or a distribution that is not installed. */
    public static Planner of(Providers providers, PlanRequest request) {
        Planner.Builder planner = Planner.builder();
        GoalSettings.applyTo(planner, request);
        request.value(Setting.FORECAST)
                .ifPresent(name -> planner.forecaster(find(
                        Setting.FORECAST, name, providers.forecasters(), Forecaster::name, "an installed forecaster")));
        request.value(Setting.DISTRIBUTION)
                .filter(name -> !name.equals(SUITED_TO_EACH_ITEM))
                .ifPresent(name -> planner.distribution(find(
                        Setting.DISTRIBUTION,
                        name,
                        providers.distributions(),
                        DemandDistribution::name,
                        "an installed distribution")));
        return planner.build();
    }

    private static <T> T find(
            Setting setting, String name, List<T> installed, Function<T, String> nameOf, String kind) {
        List<String> names = installed.stream().map(nameOf).toList();
        if (!names.contains(name)) {
            throw new UnusableException(Text.unknown(setting.place(), name, kind, names));
        }
        return installed.get(names.indexOf(name));
    }
}
