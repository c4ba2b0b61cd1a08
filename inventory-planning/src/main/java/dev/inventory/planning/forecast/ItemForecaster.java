package dev.inventory.planning.forecast;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.forecast.fit.HistoryFitter;
import dev.inventory.planning.item.ItemSpec;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The forecast stage's way in: forecasts one item with a learned model, in the family that the user chose. */
public final class ItemForecaster {
    private final Forecaster.Model model;
    private final @Nullable DemandDistribution family;

    /** With no family, each item gets one that suits it. */
    public ItemForecaster(Forecaster.Model model, @Nullable DemandDistribution family) {
        this.model = model;
        this.family = family;
    }

    /** Returns the forecast, or throws an {@link InvalidInputException} that says why the item has none. */
    public Forecast forecast(ItemSpec item) {
        return forecast(item, item.protection().periods());
    }

    /** Returns the forecast that suits a span other than the item's protection interval. */
    public Forecast forecast(ItemSpec item, double periods) {
        History history = item.history();
        if (history.groups().isEmpty() && history.observations().length == 0) {
            throw new InvalidInputException("history", ForecastDiagnostics.NO_RECORD.of());
        }
        Forecast forecast = model.forecast(item.forecastRequest(periods), fitter(item));
        return item.changes().isEmpty()
                ? forecast
                : new AdjustedForecast(forecast, item.changes(), fitter(item), item.counted());
    }

    /** Hands over the forecast of each past period from the given one on, if the model can. */
    public void hindcast(ItemSpec item, int from, ObjIntConsumer<Forecast> each) {
        model.hindcast(item.forecastRequest(item.protection().periods()), fitter(item), from, each);
    }

    /** Returns what fits an item's distributions. */
    public DemandFitter fitter(ItemSpec item) {
        return family == null ? new AutoFitter(item.counted()) : new HistoryFitter(family, item.history());
    }

    /** Warns of a history with too few sales for any forecaster to go by. One sale is only noted unless an order may rest on it. */
    public static Optional<Diagnostic> thinHistory(History history, boolean mayOrder) {
        double[] observations = history.observations();
        int sales = 0;
        for (double units : observations) {
            sales += units > 0 ? 1 : 0;
        }
        if (observations.length == 0) {
            return Optional.of(ForecastDiagnostics.NO_SALES_YET.of());
        }
        DiagnosticType oneSale = mayOrder ? ForecastDiagnostics.ONE_SALE : ForecastDiagnostics.ONE_SALE_NOTED;
        return sales > 1
                ? Optional.empty()
                : Optional.of((sales == 0 ? ForecastDiagnostics.NO_SALES : oneSale).of(observations.length));
    }
}
