/** From history to forecast to policy to order, for a catalogue. It reads no files and starts no threads. */
@SuppressWarnings("module") // The module that shares the calendar is compiled after this one.
module dev.inventory.planning {
    requires transitive dev.inventory.api;
    requires dev.inventory.distributions;
    requires dev.inventory.policies;
    requires dev.inventory.echelon;
    requires hipparchus.core;

    exports dev.inventory.planning;
    exports dev.inventory.planning.time to
            dev.inventory.io;

    provides dev.inventory.api.forecast.Forecaster with
            dev.inventory.planning.forecast.AutoForecaster,
            dev.inventory.planning.forecast.StationaryForecaster,
            dev.inventory.planning.forecast.SmoothingForecaster,
            dev.inventory.planning.forecast.SbaForecaster,
            dev.inventory.planning.forecast.TsbForecaster;
}
