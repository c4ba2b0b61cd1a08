package com.example.plugin;

import dev.inventory.api.forecast.Forecaster;
import dev.inventory.testkit.ForecasterContractTest;

class MovingAverageTest extends ForecasterContractTest {
    @Override
    protected Forecaster forecaster() {
        return new MovingAverage();
    }
}
