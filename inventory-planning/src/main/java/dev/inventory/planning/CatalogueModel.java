package dev.inventory.planning;

import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.goal.Goals;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** A forecaster's model, with what was learned of the catalogue's promises. To everything else it is that model. */
record CatalogueModel(Forecaster.Model forecasts, Goals goals) implements Forecaster.Model {
    static CatalogueModel of(Forecaster.Model model) {
        return model instanceof CatalogueModel whole ? whole : new CatalogueModel(model, Goals.NONE);
    }

    @Override
    public Forecast forecast(ForecastRequest request, DemandFitter fitter) {
        return forecasts.forecast(request, fitter);
    }

    @Override
    public CatalogueModel updated(List<ForecastRequest> sample) {
        return new CatalogueModel(forecasts.updated(sample), goals);
    }

    @Override
    public void hindcast(ForecastRequest request, DemandFitter fitter, int from, ObjIntConsumer<Forecast> each) {
        forecasts.hindcast(request, fitter, from, each);
    }
}
