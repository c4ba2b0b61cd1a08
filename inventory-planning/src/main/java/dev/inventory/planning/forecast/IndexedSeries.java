package dev.inventory.planning.forecast;

import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.planning.forecast.driver.DriverIndex;
import dev.inventory.planning.forecast.season.SeasonalIndex;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.forecast.series.Pool;
import java.util.List;

/**
 * An item's series, and what its seasons and drivers multiply demand by in each period.
 *
 * @param index the product of both
 */
record IndexedSeries(
        ForecastRequest request, DemandSeries series, List<Pool> pools, DriverIndex drivers, SeasonalIndex index) {}
